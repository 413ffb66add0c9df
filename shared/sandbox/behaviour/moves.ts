// What can be done to a page just now.
import { isTextField } from '../../browser/keyboard'
import { CONTROLS, squeeze } from '../../mirror/accessible'
import { isField } from '../../mirror/fields'
import type { Act } from '../../mirror/gesture'
import { isDisabled, isVisible } from '../../mirror/state'
import { BY_TYPE, textsFor } from './texts'

export interface Move {
  element: Element
  act: Act
}

/** An element on its way out of a `<Transition>`, which a person would count as gone. */
export const LEAVING = '[class*="-leave-active"]'

const KEYS = ['Enter', 'Escape', 'ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight', ' ', 'a']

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

/** Grouped, so that a field's many texts count as one thing to do. */
function actsOn(element: Element, known: string[]): Act[][] {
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
      groups.push(textsFor(element, known).map((value) => ({ type: 'type', value, byKey: true })))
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

export function movesOn(root: HTMLElement, hasPageKeys: boolean, literals: string[]): Move[][] {
  // Words from the page, for a field that searches it.
  const shown = [...new Set(root.innerText.match(/\p{L}{3,}/gu))]
    .slice(-8)
    .map((word) => word.slice(0, 3))
  const scope = root.querySelector('dialog:modal') ?? root
  const moves = [...scope.querySelectorAll('*')].flatMap((element) => {
    const groups = actsOn(element, [...shown, ...literals])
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
