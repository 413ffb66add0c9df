// Chooses each next step: towards controls not yet used, and states not yet seen.
import type { Act } from '../../mirror/gesture'
import { hash } from '../hash'
import type { Offer, Page, Situation } from '../play'
import { pick, pickByWeight, seeded, type Random } from '../random'
import { withoutNumbers, type Exploring, type Step } from '../script'
import { familyOf, routeOf, type View } from '../view'
import { createMemory, type Option, type Outcome } from './memory'
import {
  BLANK,
  doOnce,
  fillAndSend,
  keepAt,
  sendBlank,
  tryTexts,
  typeOf,
  type Move,
  type Plan,
} from './plans'

export interface Explorer {
  /** Begins a run. The function gives its next step, or nothing if none is possible. */
  begin(exploring: Exploring, page: Page): (view: View) => Promise<Step | undefined>
}

interface Choice extends Option {
  /** As `gistOf` gives it for the step. */
  gist: string
  /** What is known of its worth beforehand. */
  bias: number
  start(): Plan | Step
}

/** In some runs, the chance of keeping at a button. */
const STICKINESS = [0, 0.1, 0.4]
const SMALL_PAGE = 12
const WAIT_CHANCE = 0.4
const MAX_REPEATS = 6
/** Four rows are no new state after three. */
const MAX_COUNT = 3

/** What is there, ticked and filled in, whatever the words. */
function stateOf({ screen, slots, address }: View): string {
  const counts = new Map<string, number>()
  for (const [at, { states, value, text }] of screen.entries()) {
    const key = states
      ? `${slots[at]} ${states.join()} ${Boolean(value)}`
      : `${familyOf(slots[at]!)} ${/\b0\b/.test(text)}`
    counts.set(key, Math.min(MAX_COUNT, (counts.get(key) ?? 0) + 1))
  }
  return hash(routeOf(address) + [...counts].join())
}

export function createExplorer(): Explorer {
  const lasting = createMemory()
  const uses = new Map<string, number>()
  const typed = new Set<string>()

  /** A row that is named by what was typed is the same control as the last such row. */
  const plainName = (name: string): string =>
    withoutNumbers([...typed].reduce((rest, text) => rest.replaceAll(text, ''), name))

  function leastUsed(kind: string, acts: Act[], random: Random): Act {
    const keyOf = (act: Act): string => kind + JSON.stringify(act)
    const act = pickByWeight(random, acts, (each) => 1 / 8 ** (uses.get(keyOf(each)) ?? 0))
    uses.set(keyOf(act), (uses.get(keyOf(act)) ?? 0) + 1)
    return act
  }

  function choicesIn(situation: Situation, route: string, seed: number, random: Random): Choice[] {
    const { offers, travels, waits, isHurried, literals } = situation
    const forms = new Set<number>()
    // The more else there is to try, the less one button is worth keeping at.
    const stickiness = STICKINESS[seed % 3]! * Math.min(1, SMALL_PAGE / offers.length) ** 2
    // In some runs the same few texts come again and again, as duplicates are a case of their own.
    const filler = { random, variety: seed % 2 === 0 ? Infinity : 2 }

    function choicesOf(offer: Offer): Choice[] {
      const [type, first] = [typeOf(offer), offer.acts[0]!]
      const family = `${type} ${first.type === 'key' ? first.key + offer.acts.length : ''} ${familyOf(offer.slot)}`
      const kind = `${family} ${offer.slot} ${plainName(offer.name)}`
      const gist = `${type} ${offer.role} ${withoutNumbers(offer.name)}`
      const planned = (name: string, bias: number, start: () => Plan): Choice => ({
        kind: name + kind,
        family: name + family,
        gist,
        bias,
        start,
      })
      const bias = offer.isGuess ? 0.2 : Math.min(offer.acts.length, 4) ** 0.5
      const choices = [
        planned('', bias, () =>
          type === 'click' && offer.role === 'button' && random() < stickiness
            ? keepAt(offer, offers, 2 + Math.floor(random() * MAX_REPEATS))
            : doOnce(offer, leastUsed(kind, offer.acts, random), filler),
        ),
      ]
      if (type !== 'type') return choices
      const form = offer.sender ?? offer.id
      if (!forms.has(form))
        choices.push(planned('send', 3, () => fillAndSend(offer, offers, filler, [])))
      forms.add(form)
      if (offer.acts.some((act) => act.type === 'type' && act.value === BLANK))
        choices.push(planned('blank', 0.3, () => sendBlank(offer, filler)))
      const untried = literals.filter((text) => !uses.has(kind + text)).slice(0, MAX_REPEATS)
      if (untried.length > 0 && /^(text|search|combo)box$/.test(offer.role))
        choices.push(
          planned(`try ${untried[0]}`, 0.5, () => {
            for (const text of untried) uses.set(kind + text, 1)
            return tryTexts(offer, offers, random, untried)
          }),
        )
      return choices
    }

    const pauses = isHurried ? [] : waits.map((ms): Step => ({ type: 'wait', ms }))
    return [
      ...offers.flatMap(choicesOf),
      ...[...travels, ...pauses].map((step) => {
        const kind = `${step.type} ${step.type === 'open' ? routeOf(step.address) : route}`
        return { kind, family: step.type, gist: step.type, bias: 0.6, start: () => step }
      }),
    ]
  }

  return {
    begin({ seed, avoid = [], isAside }, page) {
      const memory = isAside ? lasting.copy() : lasting
      const random = seeded(seed)
      let plan: Plan | undefined
      let last: { before: Outcome; choice: Choice } | undefined

      async function stepOf({ offer, act }: Move, { mayAsk }: Situation): Promise<Step> {
        if (act.type === 'type' && act.value.trim().length > 2) typed.add(act.value.trim())
        return {
          ...act,
          target: await page.aim(offer.id),
          ...(act.type === 'type' && offer.field?.isSecret && { isSecret: true }),
          ...(mayAsk && random() < 0.4 && { declines: true }),
        }
      }

      return async (view) => {
        const situation = await page.situation()
        const { offers, waits, isHurried } = situation
        let next = plan?.next(offers)
        if (next && !next.done) return stepOf(next.value, situation)
        plan = undefined

        const route = routeOf(view.address)
        const options = choicesIn(situation, route, seed, random)
        // A page with nothing to use yet may still be loading.
        if (isHurried && waits.length > 0 && (options.length === 0 || random() < WAIT_CHANCE))
          return { type: 'wait', ms: pick(random, waits) }
        const now = { state: stateOf(view), route, options }
        if (last) memory.note(last.before, last.choice, now)
        last = undefined

        const weigh = memory.weigher(now)
        for (let left = options; left.length > 0;) {
          const choice = pickByWeight(
            random,
            left,
            (each) => weigh(each) * each.bias * (avoid.includes(each.gist) ? 0.001 : 1),
          )
          last = { before: now, choice }
          const started = choice.start()
          if ('type' in started) return started
          plan = started
          next = plan.next()
          if (!next.done) return stepOf(next.value, situation)
          memory.note(now, choice, now)
          left = left.filter((other) => other !== choice)
        }
        return undefined
      }
    },
  }
}
