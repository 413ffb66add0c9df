// The one way that Tandem operates a page: for the mirror, the tour, checks and comparisons.
import { isTextField } from '../browser/keyboard'
import { isDisabled } from './state'
import { choose, isField, sameEdit, setValue } from './fields'
import { createPretendFocus, FOCUSABLE, type PretendFocus } from './focus'
import type { Act } from './gesture'
import { heldKeys, pressKey } from './keys'

export interface Driver {
  readonly focus: PretendFocus
  perform(element: Element, act: Act): void
}

const KEYED = ':not([type="number"], [type^="date"], [type="time"], [type="month"], [type="week"])'

function fire(element: Element, type: string, init: MouseEventInit = {}): boolean {
  const bubbles = !/enter|leave/.test(type)
  const options = { bubbles, cancelable: bubbles, ...init }
  return element.dispatchEvent(
    type.startsWith('pointer')
      ? new PointerEvent(type, { ...options, pointerType: 'mouse', isPrimary: true })
      : new MouseEvent(type, options),
  )
}

const fireBoth = (element: Element, name: string, init?: MouseEventInit): boolean =>
  [`pointer${name}`, `mouse${name}`].map((type) => fire(element, type, init)).every(Boolean)

/** An element and its ancestors, up to the first that also holds the other. */
function outside(element: Element | null, other: Element | null): Element[] {
  return element && !element.contains(other)
    ? [element, ...outside(element.parentElement, other)]
    : []
}

export function createDriver(focus = createPretendFocus()): Driver {
  let hovered: Element | null = null

  function hover(element: Element): void {
    const left = hovered?.isConnected ? hovered : null
    if (left === element) return
    hovered = element
    if (left) fireBoth(left, 'out', { relatedTarget: element })
    for (const each of outside(left, element)) fireBoth(each, 'leave', { relatedTarget: element })
    fireBoth(element, 'over', { relatedTarget: left })
    for (const each of outside(element, left).reverse())
      fireBoth(each, 'enter', { relatedTarget: left })
  }

  function click(element: Element, act: Extract<Act, { type: 'click' }>): void {
    const init = { ...heldKeys(act), detail: 1 }
    if (!act.half) hover(element)
    if (act.half !== 'up') {
      const goesOn = fireBoth(element, 'down', { ...init, buttons: 1 })
      if (goesOn && !act.half) focus.moveTo(element.closest(FOCUSABLE))
    }
    if (act.half === 'down') return
    fireBoth(element, 'up', init)
    fire(element, 'click', init)
  }

  function perform(element: Element, what: Act): void {
    if (isDisabled(element) && what.type !== 'hover') return
    switch (what.type) {
      case 'click':
        return click(element, what)
      case 'dblclick':
        return void fire(element, 'dblclick', { detail: 2 })
      case 'key':
        if (!what.half && element.matches(FOCUSABLE)) focus.moveTo(element)
        return pressKey(element, what, focus)
      case 'type':
        if (!isField(element)) return
        focus.moveTo(element)
        return setValue(
          element,
          sameEdit(element.value, what.before ?? element.value, what.value),
          focus,
        )
      case 'select':
        if (element instanceof HTMLSelectElement) choose(element, what.options)
        return
      case 'submit':
        return element.closest('form')?.requestSubmit()
      case 'focus':
        return focus.moveTo(element)
      case 'blur':
        if (focus.element === element) focus.moveTo(null)
        return
      case 'hover':
        return hover(element)
    }
  }

  return { focus, perform }
}

/**
 * Performs a gesture at a person's pace, with `pause` wherever the browser would get a turn. Text
 * goes in key by key, to whatever has the focus by then.
 */
export async function performWhole(
  driver: Driver,
  element: Element,
  act: Act,
  pause: () => Promise<void>,
): Promise<void> {
  const steps: Act[] = [act]
  // A number or a date is not a valid value until it is whole.
  if (act.type === 'type' && act.byKey && isTextField(element) && element.matches(KEYED)) {
    steps[0] = { ...act, value: '' }
    steps.push(...[...act.value].map((key): Act => ({ type: 'key', key })))
  }

  for (const [index, step] of steps.entries()) {
    const isTyping = act.type === 'type' && index > 0
    driver.perform(isTyping ? (driver.focus.element ?? element.ownerDocument.body) : element, step)
    await pause()
  }
}
