import { isTextField } from '../browser/keyboard'
import { isField, setValue } from './fields'
import type { PretendFocus } from './focus'
import type { Act } from './gesture'

type Key = Extract<Act, { type: 'key' }>

const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Delete: 46,
}

export const heldKeys = ({ held = [] }: Pick<Key, 'held'>): EventModifierInit =>
  Object.fromEntries(held.map((name) => [name, true]))

function fire(element: Element, type: string, act: Key): boolean {
  const { key, code = key === ' ' ? 'Space' : key } = act
  const keyCode = KEY_CODES[key] ?? (key.length === 1 ? key.toUpperCase().charCodeAt(0) : 0)
  const charCode = type !== 'keypress' ? 0 : key === 'Enter' ? 13 : key.charCodeAt(0)
  const init = { key, code, keyCode, charCode, bubbles: true, cancelable: true, ...heldKeys(act) }
  return element.dispatchEvent(new KeyboardEvent(type, init))
}

function submitImplicitly(form: HTMLFormElement): void {
  const button = [...form.elements].find((item) => (item as HTMLButtonElement).type === 'submit')
  if (button) (button as HTMLElement).click()
  else if ([...form.querySelectorAll('input')].filter(isTextField).length === 1)
    form.requestSubmit()
}

/** What the browser does about a key that no handler prevented. */
function actOn(element: Element, { key, held = [] }: Key, focus: PretendFocus): void {
  const isText = isField(element) && isTextField(element)
  const isPlain = held.every((name) => name === 'shiftKey')
  if (key === 'Enter' && element instanceof HTMLInputElement && element.type !== 'button') {
    if (element.form) submitImplicitly(element.form)
  } else if (
    isText &&
    isPlain &&
    (key === 'Enter' || key === 'Backspace' || [...key].length === 1)
  ) {
    const end = element.selectionEnd ?? element.value.length
    let start = element.selectionStart ?? end
    if (key === 'Backspace' && start === end) start = Math.max(0, start - 1)
    const typed = key === 'Enter' ? '\n' : key === 'Backspace' ? '' : key
    setValue(element, element.value.slice(0, start) + typed + element.value.slice(end), focus)
  } else if (element.matches(key === ' ' ? 'button, input, summary' : 'button, a[href], summary')) {
    if (key === ' ' || key === 'Enter') (element as HTMLElement).click()
  }
}

export function pressKey(element: Element, act: Key, focus: PretendFocus): void {
  if (act.half !== 'up') {
    const makesCharacter = act.key.length === 1 || act.key === 'Enter'
    const goesOn =
      fire(element, 'keydown', act) && (!makesCharacter || fire(element, 'keypress', act))
    if (goesOn && act.key === 'Enter' && element instanceof HTMLInputElement) focus.commitEdit()
    if (goesOn && !act.half) actOn(element, act, focus)
  }
  if (act.half !== 'down') fire(act.half ? element : (focus.element ?? element), 'keyup', act)
}
