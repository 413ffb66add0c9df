import { nextTick } from 'vue'
import type { Framework } from '../../../shared/helpers/framework'
import { createDriver } from '../../../shared/mirror/driver'
import type { Act } from '../../../shared/mirror/gesture'
import type { Desk } from './desk'

/** Uses the real apps through their DOM, as a person would. */
export interface Hands {
  pause(): Promise<void>
  click(side: Framework, selector: string): Promise<void>
  type(side: Framework, selector: string, text: string): Promise<void>
  pressEnter(side: Framework, selector: string): Promise<void>
  choose(side: Framework, selector: string, value: string): Promise<void>
}

export interface TourStop {
  title: string
  text: string
  /** Other stops keep the apps' tools folded, to leave room for the trace. */
  needsTools?: boolean
  play(hands: Hands, desk: Desk): Promise<void>
}

const SECOND_TASK = '.todo-list li:nth-child(2)'

export const TOUR: TourStop[] = [
  {
    title: 'Add',
    text: 'TaskManager emits “add” in Vue, and calls onAdd in React. One step back in the trace, the typing shows v-model beside onChange.',
    async play(hands) {
      await hands.type('vue', '.new-todo', 'Give the demo')
      await hands.click('vue', '.task-manager button')
    },
  },
  {
    title: 'Toggle',
    text: 'One tick, both idioms. Vue emits from TaskItem and again from TaskList. React has no emit: TaskItem calls the onToggle function it was given.',
    play: (hands) => hands.click('react', `${SECOND_TASK} .toggle`),
  },
  {
    title: 'Edit',
    text: 'The draft is each editor’s own state, so the stores hear nothing until Enter. Step back in the trace: the typing rendered one component, and sent no action.',
    async play(hands) {
      await hands.click('react', `${SECOND_TASK} .start-edit`)
      await hands.type('react', '.edit', ' today')
      await hands.pressEnter('react', '.edit')
    },
  },
  {
    title: 'Unlink',
    text: 'The stores are real and separate. With the link off, an action in Vue stays in Vue.',
    async play(hands, desk) {
      desk.unlink()
      await hands.click('vue', `${SECOND_TASK} .destroy`)
    },
  },
  {
    title: 'Renders',
    text: 'The same tick three times: with memo on React’s rows, without it, and with React Compiler in its place. The trace’s header keeps React’s number of renders for each.',
    async play(hands, desk) {
      for (const flavour of ['memo', 'plain', 'compiled'] as const) {
        await hands.pause()
        await desk.setFlavour(flavour)
        await hands.click('react', `${SECOND_TASK} .toggle`)
      }
    },
  },
  {
    title: 'Fetch',
    needsTools: true,
    text: 'A Redux thunk is the counterpart of an async Pinia action. It makes one request, here on a slow network, and both stores get its actions.',
    async play(hands) {
      await hands.choose('react', '.loader select', 'slow')
      await hands.click('react', '.loader > button')
    },
  },
]

const PAUSE_MS = 450
const KEYSTROKE_MS = 35

/** Hands that stop, by throwing, as soon as the signal says that the tour has moved on. */
export function createHands(desk: Desk, signal: AbortSignal): Hands {
  const driver = createDriver()

  async function pause(wait = PAUSE_MS): Promise<void> {
    await nextTick()
    await new Promise((resolve) => setTimeout(resolve, wait))
    signal.throwIfAborted()
  }

  async function act(side: Framework, selector: string, what: Act, wait?: number): Promise<void> {
    await pause(wait)
    const element = desk.pair.apps[side].element.querySelector(selector)
    // The presenter may have deleted the task or closed the editor meanwhile.
    if (!element) throw new DOMException('The control is gone.', 'AbortError')
    driver.perform(element, what)
  }

  return {
    pause,
    click: (side, selector) => act(side, selector, { type: 'click' }),
    async type(side, selector, text) {
      await pause()
      for (const key of text) await act(side, selector, { type: 'key', key }, KEYSTROKE_MS)
    },
    pressEnter: (side, selector) => act(side, selector, { type: 'key', key: 'Enter' }),
    choose: (side, selector, option) => act(side, selector, { type: 'select', options: [option] }),
  }
}
