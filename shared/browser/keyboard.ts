/** True for a key that belongs to an input method, such as the Enter that picks a kanji. */
export function isComposing(event: KeyboardEvent): boolean {
  // Safari ends the composition first, and marks that Enter only by its key code.
  return event.isComposing || event.keyCode === 229
}

/** For `keydown` in a form: keeps an input method's Enter from submitting it. */
export function ignoreComposingEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && isComposing(event)) event.preventDefault()
}

const NOT_TEXT = /^(checkbox|radio|button|submit|reset|file|range|color)$/

export function isTextField(target: EventTarget | null): boolean {
  if (target instanceof HTMLInputElement) return !NOT_TEXT.test(target.type)
  return (
    target instanceof HTMLTextAreaElement ||
    (target instanceof HTMLElement && target.isContentEditable === true)
  )
}

/** Ctrl or Cmd with K, or a slash outside a text field, unless something else has taken the key. */
export function isSearchShortcut({
  ctrlKey,
  metaKey,
  key,
  target,
  defaultPrevented,
}: KeyboardEvent): boolean {
  return (
    !defaultPrevented && (ctrlKey || metaKey ? key === 'k' : key === '/' && !isTextField(target))
  )
}

/** F6, as between a browser's own panes. */
export const isRegionShortcut = ({ key, ctrlKey }: KeyboardEvent): boolean =>
  key === 'F6' && !ctrlKey
