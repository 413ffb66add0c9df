// The explorer's end inside a document, whether that is a frame or a real page.
import { nameOf } from '../../mirror/accessible'
import { performWhole, type Driver } from '../../mirror/driver'
import type { Target } from '../../mirror/gesture'
import { readScreen } from '../../mirror/screen'
import { describeTarget, findNearestTwin } from '../../mirror/target'
import type { Offer } from '../play'
import type { Aimed } from '../script'
import type { View } from '../view'
import { readMarks } from './marks'
import { offersOn, type Surroundings } from './offers'
import { LEAVING } from './reach'
import { createSlots } from './slots'

export interface Hands {
  read(): Pick<View, 'screen' | 'slots' | 'marks' | 'title' | 'stored'>
  /** The element behind a sight of the last reading. */
  elementAt(at: number): Element | undefined
  offers(surroundings: Pick<Surroundings, 'pageKeys' | 'revealsOnHover'>): Offer[]
  aim(id: number): Target
  /** Gives the step as it was taken here. `pause` is called wherever the browser would get a turn. */
  perform(step: Aimed, pause: () => Promise<void>): Promise<Aimed | undefined>
  /** The name of a field that the app has moved the focus to since the last gesture. */
  focusMove(): string | undefined
}

function readStored(): View['stored'] {
  const stored: View['stored'] = {}
  for (const name of ['localStorage', 'sessionStorage'] as const) {
    const storage = window[name]
    for (let index = 0; index < storage.length; index++)
      stored[`${name} ${storage.key(index)}`] = storage.getItem(storage.key(index)!)!
  }
  return stored
}

export interface HandsOptions {
  /** A selector for parts that are neither read nor used. */
  ignored?: string
  /** Brings an element into view before it is used. */
  approach?(element: Element): Promise<void>
}

export function createHands(driver: Driver, { ignored, approach }: HandsOptions = {}): Hands {
  const unseen = ignored ? `${LEAVING}, ${ignored}` : LEAVING
  const numbered: Element[] = []
  const numbers = new Map<Element, number>()
  let elements: Element[] = []
  let used: Element | undefined
  let focused: Element | null = null

  function idOf(element: Element): number {
    if (!numbers.has(element)) numbers.set(element, numbered.push(element) - 1)
    return numbers.get(element)!
  }

  return {
    read() {
      const reading = readScreen(document.body, unseen)
      elements = reading.elements
      return {
        screen: reading.screen,
        slots: elements.map(createSlots()),
        marks: readMarks(reading.pieces),
        title: document.querySelector('title')?.matches(unseen) ? '' : document.title,
        stored: readStored(),
      }
    },
    elementAt: (at) => elements[at],
    offers: (surroundings) => offersOn(document.body, { ...surroundings, unseen, idOf }),
    aim: (id) => describeTarget(document.body, numbered[id]!),
    async perform(step, pause) {
      used = findNearestTwin(document.body, step.target)
      if (!used) return undefined
      const taken = { ...step, target: describeTarget(document.body, used) }
      await approach?.(used)
      // A person leaves one field before typing in the next, and the app renders between the two.
      if (step.type === 'type' && (driver.focus.element ?? used) !== used) {
        driver.focus.commitEdit()
        await pause()
      }
      await performWhole(driver, used, step, pause)
      return taken
    },
    focusMove() {
      const before = focused
      focused = driver.focus.element
      const isUsers = used?.closest('label, input, textarea, select')?.contains(focused)
      used = undefined
      const isMoved = focused !== before && !isUsers && !focused?.closest(unseen)
      return isMoved && focused?.matches('input, textarea, select') ? nameOf(focused) : undefined
    },
  }
}
