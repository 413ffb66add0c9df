// Chance alone seldom fills a whole form in well, or types the one word that the code looks for.
import { isTextField } from '../../browser/keyboard'
import type { Field } from '../../mirror/fields'
import type { Move } from './moves'
import { fittingText } from './texts'

/** Gives the next move of a run's purposeful start, or nothing once that is over. */
export type Opening = (groups: Move[][]) => Move | undefined

const MAX_FIELDS = 8

const firstMoves = (groups: Move[][], type: string): Move[] =>
  groups.map(([move]) => move!).filter(({ act }) => act.type === type)

const typing = ({ element }: Move, value: string): Move => ({
  element,
  act: { type: 'type', value, byKey: true },
})

/** The button that sends a field's form, or else the one that follows the field. */
function buttonFor(field: Element, groups: Move[][]): Move | undefined {
  const buttons = firstMoves(groups, 'click').filter(({ element }) =>
    element.matches('button, [type=submit]'),
  )
  const { form } = field as Field
  return (
    buttons.find(
      ({ element }) => form?.contains(element) && (element as Field).type === 'submit',
    ) ??
    buttons.find(
      ({ element }) => field.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING,
    )
  )
}

/** Fills each empty field with something that fits, ticks the boxes if asked to, and sends it. */
export function fillAndSend(ticks: boolean): Opening {
  const done = new Set<Element>()
  let last: Element | undefined
  let isSent = false

  return (groups) => {
    if (isSent) return undefined
    const isNew = ({ element }: Move): boolean => done.size < MAX_FIELDS && !done.has(element)
    const field = firstMoves(groups, 'type')
      .filter(isNew)
      .find(({ element }) => !(element as Field).value)
    const box = firstMoves(groups, 'click')
      .filter(isNew)
      .find(({ element }) => ticks && last && element.matches('[type=checkbox]:not(:checked)'))
    const move = field ? typing(field, fittingText(field.element as Field)) : box
    if (field) last = field.element
    if (move) done.add(move.element)
    else isSent = true
    return move ?? (last && buttonFor(last, groups))
  }
}

/** Types each of these texts into one text field, counted round from the first, and sends it. */
export function tryTexts(texts: string[], position: number): Opening {
  const left = [...texts]
  let typedIn: Element | undefined

  return (groups) => {
    const button = typedIn && buttonFor(typedIn, groups)
    typedIn = undefined
    if (button) return button
    const fields = firstMoves(groups, 'type').filter(
      ({ element }) => isTextField(element) && (element as Field).type !== 'number',
    )
    const [field, text] = [fields.at(position % fields.length), left.shift()]
    if (!field || text === undefined) return undefined
    typedIn = field.element
    return typing(field, text)
  }
}
