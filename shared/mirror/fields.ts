// Changing a field's value in a way that both frameworks take for the user's doing.
import { isTextField } from '../browser/keyboard'
import { squeeze } from './accessible'
import type { PretendFocus } from './focus'

export type Field = HTMLInputElement | HTMLTextAreaElement

export const isField = (element: unknown): element is Field =>
  element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement

/** The change from `before` to `after`, made to another text. */
export function sameEdit(text: string, before: string, after: string): string {
  if (text === before) return after
  const shortest = Math.min(before.length, after.length)
  let [start, end] = [0, 0]
  while (start < shortest && before[start] === after[start]) start++
  while (start + end < shortest && before.at(-1 - end) === after.at(-1 - end)) end++
  if (start + end === 0 && before !== '') return after
  // Counted from the end, which is where people type.
  const keep = (fromEnd: number): number => Math.max(0, text.length - fromEnd)
  const inserted = after.slice(start, after.length - end)
  return text.slice(0, keep(before.length - start)) + inserted + text.slice(keep(end))
}

export function setValue(field: Field, value: string, focus: PretendFocus): void {
  if (field.readOnly) return
  const fits = field.maxLength < 0 || value.length <= Math.max(field.maxLength, field.value.length)
  const next = fits ? value : value.slice(0, field.maxLength)
  if (next === field.value) return
  // React watches the element's own `value` property, and would take that for its own doing.
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', next, field)
  focus.noteEdit(field)
  field.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }))
  // A slider or a date has no typing to finish.
  if (!isTextField(field) || /date|time|month|week/.test(field.type)) focus.commitEdit()
}

export const chosenIn = (select: HTMLSelectElement): string[] =>
  [...select.options].filter(({ selected }) => selected).map(({ text }) => squeeze(text))

/** By the options' text, as their values are the author's business. */
export function choose(select: HTMLSelectElement, labels: string[]): void {
  const wanted = [...select.options].filter(({ text }) => labels.includes(squeeze(text)))
  const isChosen = chosenIn(select).join() === wanted.map(({ text }) => squeeze(text)).join()
  if (isChosen || (wanted.length === 0 && !select.multiple)) return
  for (const option of select.options) option.selected = wanted.includes(option)
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }))
}
