import { isComposing } from '../browser/keyboard'
import { listen, stopAll, type Stop } from '../helpers/emitter'
import { CONTROLS } from './accessible'
import { chosenIn, isField } from './fields'
import { MODIFIERS, type Act, type Modifier } from './gesture'

const NOT_TYPED = /^(checkbox|radio|file)$/

const heldIn = (event: MouseEvent | KeyboardEvent): Modifier[] =>
  MODIFIERS.filter((name) => event[name])

function isFromHandler(event: Event, last: Event | undefined): boolean {
  if (!last || last.eventPhase === Event.NONE) return false
  // Firefox sends the click for Space before it has finished with the key.
  return !(event.type === 'click' && event.isTrusted && last.type === 'keyup')
}

/**
 * Reports what the user does inside a root, before the app hears of it. What the browser or the
 * app then does about it is left out, as the twin will do the same: the click that a label passes
 * on, the submit that a button causes, or a `click()` in a handler.
 */
export function watchGestures(
  root: Element | Window,
  report: (element: Element, act: Act) => void,
  isUsers: (event: Event) => boolean,
): Stop {
  let dispatching: Event | undefined
  let labelled: Element | null | undefined
  let before: { field: Element; value: string } | undefined

  function on<E extends Event>(
    type: string,
    read: (event: E, element: Element) => Act | false,
  ): Stop {
    function handle(event: E): void {
      if (
        isFromHandler(event, dispatching) ||
        !(event.target instanceof Element) ||
        !isUsers(event)
      )
        return
      dispatching = event
      const act = read(event, event.target)
      if (act) report(event.target, act)
    }
    return listen(root, type, handle, { capture: true })
  }

  function typed(field: Element): Act | false {
    if (!isField(field) || NOT_TYPED.test(field.type)) return false
    const earlier = before?.field === field ? before.value : undefined
    before = undefined
    return { type: 'type', value: field.value, before: earlier }
  }

  function remember(field: Element): false {
    if (isField(field)) before = { field, value: field.value }
    return false
  }

  // Autofill sends key events with no key.
  const key =
    (half: 'down' | 'up') =>
    (event: KeyboardEvent): Act | false =>
      Boolean(event.key) &&
      !isComposing(event) && {
        type: 'key',
        half,
        key: event.key,
        code: event.code,
        held: heldIn(event),
      }

  return stopAll(
    on<PointerEvent>('pointerdown', (event) => {
      labelled = undefined
      return event.button === 0 && { type: 'click', half: 'down', held: heldIn(event) }
    }),
    on<MouseEvent>('click', (event, element) => {
      const isPassedOn = element === labelled
      labelled = element.closest(CONTROLS) ? undefined : element.closest('label')?.control
      return !isPassedOn && { type: 'click', half: 'up', held: heldIn(event) }
    }),
    on('dblclick', () => ({ type: 'dblclick' })),
    on('mouseover', () => ({ type: 'hover' })),
    on('keydown', key('down')),
    on('keyup', key('up')),
    // An input method's unfinished text stays with the field that is composing it.
    on<InputEvent>('beforeinput', (event, field) => !event.isComposing && remember(field)),
    on('compositionstart', (_event, field) => remember(field)),
    on('compositionend', (_event, field) => typed(field)),
    on<InputEvent>('input', (event, field) =>
      field instanceof HTMLSelectElement
        ? { type: 'select', options: chosenIn(field) }
        : !event.isComposing && typed(field),
    ),
    on<SubmitEvent>('submit', (event) => !event.submitter && { type: 'submit' }),
    on('focus', () => ({ type: 'focus' })),
    on('blur', () => ({ type: 'blur' })),
  )
}
