import { nextTick } from 'vue'
import type { Framework } from '../../../shared/helpers/framework'
import type { Desk } from './desk'

/** Uses the real apps through their DOM, as a person would. */
export interface Hands {
  click(side: Framework, selector: string): Promise<void>
  type(side: Framework, selector: string, text: string): Promise<void>
  pressEnter(side: Framework, selector: string): Promise<void>
  choose(side: Framework, selector: string, value: string): Promise<void>
}

export interface TourStop {
  title: string
  text: string
  play(hands: Hands, desk: Desk): Promise<void>
}

const SECOND_TASK = '.todo-list li:nth-child(2)'

export const TOUR: TourStop[] = [
  {
    title: 'Add',
    text: 'In Vue, TaskManager emits “add”. The action reaches both stores, and each side mounts one row.',
    async play(hands) {
      await hands.type('vue', '.new-todo', 'Give the demo')
      await hands.click('vue', '.task-manager button')
    },
  },
  {
    title: 'Toggle',
    text: 'React has no emit: TaskItem calls the onToggle function it was given. Then every child of TaskApp renders, while Vue skips those whose props are the same.',
    play: (hands) => hands.click('react', `${SECOND_TASK} .toggle`),
  },
  {
    title: 'Edit',
    text: 'The draft is the editor’s own state, so the other side hears nothing until Enter. Step back in the trace: the typing rendered one component, and sent no action.',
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
    title: 'Without memo',
    text: 'One tick, with memo taken off React’s rows. React renders every row, and Vue still renders one.',
    async play(hands, desk) {
      desk.setMemoSkipped(true)
      await hands.click('react', `${SECOND_TASK} .toggle`)
    },
  },
  {
    title: 'Fetch',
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
  async function reach(side: Framework, selector: string, wait = PAUSE_MS): Promise<HTMLElement> {
    await nextTick()
    await new Promise((resolve) => setTimeout(resolve, wait))
    signal.throwIfAborted()
    const element = desk.pair.apps[side].element.querySelector<HTMLElement>(selector)
    // The presenter may have deleted the task or closed the editor meanwhile.
    if (!element) throw new DOMException('The control is gone.', 'AbortError')
    return element
  }

  function enter(field: HTMLElement, value: string): void {
    // React watches the element's own `value` property, and would take that for its own doing.
    Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field)
    field.dispatchEvent(new Event('input', { bubbles: true }))
  }

  return {
    click: async (side, selector) => (await reach(side, selector)).click(),
    async type(side, selector, text) {
      await reach(side, selector)
      for (const character of text) {
        const field = (await reach(side, selector, KEYSTROKE_MS)) as HTMLInputElement
        enter(field, field.value + character)
      }
    },
    async pressEnter(side, selector) {
      const field = await reach(side, selector)
      field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }))
      window.dispatchEvent(new KeyboardEvent('keyup', { key: 'Enter' }))
    },
    async choose(side, selector, value) {
      const select = await reach(side, selector)
      enter(select, value)
      select.dispatchEvent(new Event('change', { bubbles: true }))
    },
  }
}
