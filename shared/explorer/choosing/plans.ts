// Single steps seldom fill a whole form in well, or type the one word that the code looks for.
import type { Act } from '../../mirror/gesture'
import type { Offer } from '../play'
import { pick, type Random } from '../random'

export interface Move {
  offer: Offer
  act: Act
}

/** A few moves with one purpose. It is handed the page's offers anew after each. */
export type Plan = Generator<Move, Offer[], Offer[]>

export interface Filler {
  random: Random
  /** How many of a field's fitting texts are used. */
  variety: number
}

export const BLANK = '  '
const MAX_FIELDS = 12

export const typeOf = ({ acts }: Offer): Act['type'] => acts[0]!.type

const typing = (offer: Offer, value: string): Move => ({
  offer,
  act: { type: 'type', value, byKey: true },
})

/** By its button or with Enter, whichever it has. */
function* send(field: Offer, offers: Offer[], random: Random): Plan {
  const button = offers.find((offer) => offer.id === field.sender && typeOf(offer) === 'click')
  const enter = offers.find(
    ({ id, acts: [act] }) => id === field.id && act!.type === 'key' && act!.key === 'Enter',
  )
  const chanceOfEnter = (button ? 0.2 : 1) * (enter?.isGuess ? 0.25 : 1)
  const offer = enter && random() < chanceOfEnter ? enter : button
  return offer ? yield { offer, act: offer.acts[0]! } : offers
}

/** Fills in what is empty in a field's form, but for the fields in `done`, and sends it. */
export function* fillAndSend(field: Offer, offers: Offer[], filler: Filler, done: number[]): Plan {
  const { random, variety } = filler
  const ticks = random() < 0.6
  const isWanted = (offer: Offer): boolean =>
    !done.includes(offer.id) &&
    (offer.id === field.id || (field.sender !== undefined && offer.sender === field.sender)) &&
    (typeOf(offer) === 'type' ? offer.field!.isEmpty : ticks && offer.isUnticked === true)

  for (let next; done.length < MAX_FIELDS && (next = offers.find(isWanted));) {
    done.push(next.id)
    offers = yield next.field
      ? typing(next, pick(random, next.field.fitting.slice(0, variety)))
      : { offer: next, act: next.acts[0]! }
  }
  return yield* send(field, offers, random)
}

/** A form that is right but for one field of spaces, which is what a lost `trim` lets through. */
export function* sendBlank(field: Offer, filler: Filler): Plan {
  return yield* fillAndSend(field, yield typing(field, BLANK), filler, [field.id])
}

/** Types each of these texts into a field, and sends it. */
export function* tryTexts(field: Offer, offers: Offer[], random: Random, texts: string[]): Plan {
  for (const text of texts) {
    if (!offers.some(({ id }) => id === field.id)) break
    offers = yield* send(field, yield typing(field, text), random)
  }
  return offers
}

/** One act. What is typed is usually meant to be sent. */
export function* doOnce(offer: Offer, act: Act, filler: Filler): Plan {
  const offers = yield { offer, act }
  const goesOn = act.type === 'type' && filler.random() < 0.6
  return goesOn ? yield* fillAndSend(offer, offers, filler, [offer.id]) : offers
}

/** The same click again and again, which is how a count reaches zero or a limit. */
export function* keepAt(offer: Offer, offers: Offer[], times: number): Plan {
  for (let time = 0; time < times && offers.some(({ id }) => id === offer.id); time++)
    offers = yield { offer, act: offer.acts[0]! }
  return offers
}
