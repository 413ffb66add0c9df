// Every way in which two runs differ after one step.
import { allDifferences, excerpt, quote } from '../../mirror/difference'
import { withoutNumbers } from '../script'
import { familyOf, routeOf, type View } from '../view'
import { KINDS, unlike, type Difference } from './difference'
import { linkDifferences, tidyAddress } from './links'
import { lookDifferences } from './looks'
import { requestDifferences } from './requests'
import { storedDifferences } from './stored'

function screenDifferences(original: View, port: View): Difference[] {
  return allDifferences(original.screen, port.screen).map(({ kind, sides, own, near }) => {
    const entries = own[0].length > 0 || !near ? own[0] : [near]
    const [a, b] = own.map((list) => list.map(({ key }) => key).join(' '))
    const route = routeOf(original.address)
    return {
      kind,
      sides,
      place: familyOf(original.slots[entries[0]?.at ?? -1] ?? ''),
      subjects: [a!, b!],
      spots: entries.map(({ at, nth }) => `${kind} ${route} ${original.slots[at]} ${nth}`),
    }
  })
}

function pageDifferences(a: View, b: View): Difference[] {
  const route = routeOf(a.address)
  const errorOf = (own: View, other: View): string | undefined =>
    other.errors.length > 0 || other.hasLoggedError ? undefined : own.errors[0]
  const dialogsOf = ({ dialogs }: View): string | undefined => dialogs.join(' / ') || undefined
  const hasAddresses = a.address !== undefined && b.address !== undefined
  const errors: [string?, string?] = [errorOf(a, b), errorOf(b, a)]

  return [
    ...unlike(
      'error',
      withoutNumbers(errors.join('')),
      [errors[0], errors[1]],
      (error) => `throws “${error}”`,
      'throws nothing',
    ),
    ...unlike('departure', route, [a.departure, b.departure], String, 'stays on the page'),
    ...(hasAddresses
      ? unlike(
          'address',
          route,
          [tidyAddress(a.address!), tidyAddress(b.address!)],
          (address) => `is at ${address}`,
          '',
        )
      : []),
    ...unlike(
      'dialog',
      route,
      [dialogsOf(a), dialogsOf(b)],
      (words, other) => `opens a dialog that says ${excerpt(words, other)}`,
      'opens no dialog',
    ),
    // Which field it is shows in the names of the controls.
    ...(a.focus !== undefined && b.focus !== undefined
      ? []
      : unlike(
          'focus',
          route,
          [a.focus, b.focus],
          (field) => `moves the focus to ${field ? quote(field) : 'a field'}`,
          'does not',
        )),
    ...unlike(
      'title',
      route,
      [a.title, b.title],
      (title, other) => (title ? `has the title ${excerpt(title, other)}` : 'has no title'),
      '',
    ),
  ]
}

/** After the step with this number, where 0 is the start. The plainest comes first. */
export function differencesAt(original: View[], port: View[], index: number): Difference[] {
  const [a, b] = [original[index]!, port[index]!]
  // A crash on the original's side is reported even if the port has the same.
  if (a.crash || b.crash)
    return unlike('crash', '', [a.crash, a.crash ? undefined : b.crash], String, 'goes on')
  const pasts = [original.slice(0, index + 1), port.slice(0, index + 1)] as const
  return [
    ...pageDifferences(a, b),
    ...screenDifferences(a, b),
    ...linkDifferences(a, b),
    ...requestDifferences(...pasts),
    ...storedDifferences(...pasts),
    ...lookDifferences(a, b),
  ].sort((x, y) => KINDS.indexOf(x.kind) - KINDS.indexOf(y.kind))
}
