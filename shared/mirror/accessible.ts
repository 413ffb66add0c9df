// What an element is, and what it is called, as assistive technology would say.
import { computeAccessibleName, getRole } from 'dom-accessibility-api'

export const CONTROLS =
  'button, a[href], input, select, textarea, summary, [contenteditable], [role="button"], [role="link"], [role="checkbox"], [role="radio"], [role="switch"], [role="tab"], [role="option"], [role^="menuitem"], [role="slider"], [role="combobox"]'

const MAX_NAME = 200

export const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim()

export function roleOf(element: Element): string {
  // ARIA has no role for a password, a date or a colour, which are fields all the same.
  return getRole(element) ?? (element.matches('input, [contenteditable]') ? 'textbox' : 'text')
}

export function nameOf(element: Element): string {
  // The full computation reads styles, which is too slow for each row of a long list.
  const name =
    element.getAttribute('aria-label') ??
    (element.matches(`${CONTROLS}, img`)
      ? computeAccessibleName(element) || element.getAttribute('placeholder')
      : element.textContent)
  return squeeze((name ?? '').slice(0, MAX_NAME * 2)).slice(0, MAX_NAME)
}
