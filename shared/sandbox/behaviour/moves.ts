// What can be done to a page just now.
import { isTextField } from '../../browser/keyboard'
import { CONTROLS, squeeze } from '../../mirror/accessible'
import { isField, type Field } from '../../mirror/fields'
import type { Act } from '../../mirror/gesture'
import { isDisabled, isVisible } from '../../mirror/state'

export interface Move {
  element: Element
  act: Act
}

/** An element on its way out of a `<Transition>`, which a person would count as gone. */
export const LEAVING = '[class*="-leave-active"]'

const KEYS = ['Enter', 'Escape', 'ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', ' ', 'a']
const WORDS = [
  'Milk',
  'tea',
  'Ada Lovelace',
  ' two words ',
  'pat@example.com',
  'a',
  'A rather longer line of text',
]
const NUMBERS = ['0', '1', '7', '42', '-3', '2.5']
const BY_TYPE: Record<string, string[]> = {
  date: ['2031-05-17', '2024-02-29', ''],
  time: ['09:30', '23:05'],
  month: ['2031-05'],
  week: ['2031-W20'],
  'datetime-local': ['2031-05-17T09:30'],
  color: ['#336699', '#ff0000'],
  number: [...NUMBERS, ''],
}

const heard = new WeakMap<EventTarget, Set<string>>()

/** Vue puts each listener on its own element, which shows what else than a control can be used. */
export function noteListeners(): void {
  const { addEventListener } = EventTarget.prototype
  EventTarget.prototype.addEventListener = function (this: EventTarget | undefined, type, ...rest) {
    const target = this ?? window
    heard.set(target, (heard.get(target) ?? new Set<string>()).add(type))
    addEventListener.call(target, type, ...rest)
  }
}

const hears = (target: EventTarget, pattern: RegExp): boolean =>
  [...(heard.get(target) ?? [])].some((type) => pattern.test(type))

function hearsKeys(element: Element | null): boolean {
  return element !== null && (hears(element, /^key/) || hearsKeys(element.parentElement))
}

function valuesFor(field: Field, shown: string[]): string[] {
  if (field instanceof HTMLInputElement && field.type === 'range') {
    const [min, max] = [Number(field.min || 0), Number(field.max || 100)]
    return [min, max, Math.round((min + max) / 2), Math.round((3 * min + max) / 4)].map(String)
  }
  // Words from the page, for a field that searches it.
  return BY_TYPE[field.type] ?? ['', '  ', ...WORDS, ...WORDS, ...NUMBERS.slice(0, 4), ...shown]
}

/** Grouped, so that a field's many texts count as one thing to do. */
function actsOn(element: Element, shown: string[]): Act[][] {
  const groups: Act[][] = []
  const keys = (list: string[]): Act[] => list.map((key) => ({ type: 'key', key }))

  if (element instanceof HTMLSelectElement) {
    const labels = [...element.options]
      .filter(({ disabled }) => !disabled)
      .map(({ text }) => squeeze(text))
    const choices = [...labels.map((label) => [label]), ...(element.multiple ? [labels, []] : [])]
    groups.push(choices.map((options) => ({ type: 'select', options })))
  } else if (
    isField(element) &&
    (isTextField(element) || element.type in BY_TYPE || element.type === 'range')
  ) {
    if (!element.readOnly)
      groups.push(valuesFor(element, shown).map((value) => ({ type: 'type', value, byKey: true })))
    if (element.form || hearsKeys(element) || hears(element, /^change$/))
      groups.push(keys(hearsKeys(element) ? ['Enter', 'Enter', ...KEYS.slice(0, 4)] : ['Enter']))
    if (hears(element, /^(blur|focusout)$/) && element === document.activeElement)
      groups.push([{ type: 'blur' }])
  } else {
    if (
      element.matches(CONTROLS)
        ? !element.matches('[type="file"]')
        : hears(element, /^(click|(mouse|pointer)down)$/)
    )
      groups.push([{ type: 'click' }])
    if (hears(element, /^key/) && element.matches(`${CONTROLS}, [tabindex]`))
      groups.push(keys(KEYS))
  }
  if (hears(element, /^dblclick$/)) groups.push([{ type: 'dblclick' }])
  if (hears(element, /^(mouse|pointer)(enter|over)$/)) groups.push([{ type: 'hover' }])
  return groups.filter((group) => group.length > 0)
}

export function movesOn(root: HTMLElement, hasPageKeys: boolean): Move[][] {
  const shown = [...new Set(root.innerText.match(/\p{L}{3,}/gu))]
    .slice(-8)
    .map((word) => word.slice(0, 3))
  const scope = root.querySelector('dialog:modal') ?? root
  const moves = [...scope.querySelectorAll('*')].flatMap((element) => {
    const groups = actsOn(element, shown)
    const canUse =
      groups.length > 0 &&
      isVisible(element) &&
      !isDisabled(element) &&
      !element.closest(`${LEAVING}, [inert]`)
    return canUse ? groups.map((acts) => acts.map((act) => ({ element, act }))) : []
  })
  const pageKeys = KEYS.map((key): Move => ({ element: root, act: { type: 'key', key } }))
  return hasPageKeys ? [...moves, pageKeys] : moves
}
