import { fireEvent, queries, within } from '@testing-library/dom'
import type { Match, Page } from '../../lessons/checks'
import { escapeRegExp, shorten } from '../../helpers/text'
import { squeeze } from '../../mirror/accessible'
import { createDriver, performWhole } from '../../mirror/driver'
import type { Act } from '../../mirror/gesture'
import type { Session } from '../frame/session'
import { realNow, realWait, type Clock } from './clock'

/** How long a check waits for something: on the app's clock, and at the least on the real one. */
const PATIENCE_MS = 2000
const REAL_PATIENCE_MS = 800
const RETRY_MS = 20
const CONTROL_ROLES = ['button', 'link', 'checkbox', 'radio', 'tab', 'switch', 'menuitem']

type Observations = Pick<
  Page,
  'framework' | 'api' | 'logs' | 'warnings' | 'renders' | 'imports' | 'source'
>

const text = (): string => squeeze(document.body.innerText)

function quote(match: Match): string {
  if (typeof match === 'string') return `“${match}”`
  return `“${'words' in match ? match.words : match.source}”`
}

function whatIsShown(): string {
  return text() === '' ? 'The page is empty.' : `The page shows “${shorten(text(), 240)}”.`
}

function asName(match: Match): RegExp {
  if (typeof match !== 'string') return 'pattern' in match ? match.pattern : match
  return new RegExp(`^\\s*${escapeRegExp(match)}:?\\s*$`, 'i')
}

/** Ignores case and spacing, which are the learner's business, but "1" must not match "10" or "1.5". */
function asText(match: Match): RegExp {
  if (typeof match !== 'string') return asName(match)
  const [before, after] = [
    /^\d/.test(match) ? '(?<![\\d-])' : '',
    /\d$/.test(match) ? '(?!\\.?\\d)' : '',
  ]
  return new RegExp(before + escapeRegExp(squeeze(match)).replace(/ /g, ' ?') + after, 'i')
}

function pick<T extends HTMLElement>(found: T[], position: number, what: string): T {
  const element = [...new Set(found)][position]
  if (element) return element
  const cause = position > 0 && found.length > 0 ? `Wanted ${position + 1} of` : 'Could not find'
  throw new Error(`${cause} ${what}. ${whatIsShown()}`)
}

function control(name: Match, position = 0): HTMLElement {
  const found = CONTROL_ROLES.flatMap((role) =>
    queries.queryAllByRole(document.body, role, { name: asName(name) }),
  )
  return pick(found, position, `a button or other control named ${quote(name)}`)
}

function field(label: Match, position = 0): HTMLInputElement {
  const found = [
    ...queries.queryAllByLabelText<HTMLInputElement>(document.body, asName(label)),
    ...queries.queryAllByPlaceholderText<HTMLInputElement>(document.body, asName(label)),
  ].filter((element) => element.checkVisibility())
  return pick(found, position, `a field labelled ${quote(label)}`)
}

/** `hasCrashed` cuts a wait short. */
export function createPage(
  observations: Observations,
  session: Session,
  clock: Clock,
  hasCrashed: () => boolean,
): Page {
  const driver = createDriver(session.focus)
  const perform = (element: Element, act: Act): Promise<void> =>
    performWhole(driver, element, act, () => clock.advance(1))

  async function soon<T>(attempt: () => T): Promise<T> {
    // CSS animations and React's own scheduling keep to real time.
    const realDeadline = realNow() + REAL_PATIENCE_MS
    for (let waited = 0; ; waited += RETRY_MS) {
      try {
        return attempt()
      } catch (error) {
        if (hasCrashed() || (waited >= PATIENCE_MS && realNow() > realDeadline)) throw error
      }
      await (waited < PATIENCE_MS ? clock.advance(RETRY_MS) : realWait(RETRY_MS))
    }
  }

  return {
    ...observations,
    control,
    field,
    text,
    wait: clock.advance,
    perform,
    within,
    fireEvent,
    screen: within(document.body),
    items: () =>
      queries.queryAllByRole(document.body, 'listitem').map((item) => squeeze(item.innerText)),

    click: async (name, position) =>
      perform(await soon(() => control(name, position)), { type: 'click' }),
    async press(keys, ...held) {
      for (const [key, named] of keys.matchAll(/\{(\w+)\}|./gu))
        await perform(session.focus.element ?? document.body, {
          type: 'key',
          key: named ?? key,
          held,
        })
    },
    fill: async (label, value, position) =>
      perform(await soon(() => field(label, position)), { type: 'type', value, byKey: true }),
    async select(label, option) {
      const list = await soon(() => field(label) as Element as HTMLSelectElement)
      const found = [...list.options].find(({ text, value }) =>
        [squeeze(text), value].includes(option),
      )
      if (!found) throw new Error(`Could not find the option “${option}”.`)
      await perform(list, { type: 'select', options: [squeeze(found.text)] })
    },
    async runTests(sabotage = {}) {
      const standIns = Object.entries(sabotage).map(([name, change]) => {
        const real = session.libraries[name]!
        return [name, { ...real, ...change(real) }] as const
      })
      let isDone = false
      const results = session.runTests(Object.fromEntries(standIns)).finally(() => (isDone = true))
      // The tests' own waits are on the simulated clock too.
      while (!isDone) await Promise.race([clock.advance(RETRY_MS), results])
      return results
    },

    see: (match) =>
      soon(() => {
        if (!asText(match).test(text()))
          throw new Error(`Expected to see ${quote(match)}. ${whatIsShown()}`)
      }),
    notSee: (match) =>
      soon(() => {
        if (asText(match).test(text()))
          throw new Error(`Did not expect to see ${quote(match)}. ${whatIsShown()}`)
      }),
    ensure: (what, isSo) =>
      soon(() => {
        if (!isSo()) throw new Error(`Expected ${what}. ${whatIsShown()}`)
      }),
    expect: (what, read, expected) =>
      soon(() => {
        const [actual, wanted] = [JSON.stringify(read()), JSON.stringify(expected)]
        if (actual !== wanted)
          throw new Error(`Expected ${what} to be ${wanted}, but saw ${actual ?? 'nothing'}.`)
      }),
  }
}
