const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]'

let isSimulated = false

/** Keeps track of focus by hand. Real focus would take the keyboard from the learner's editor. */
export function simulateFocus(): void {
  if (isSimulated) return
  isSimulated = true
  let active: HTMLElement | null = null
  const current = (): HTMLElement | null => (active?.isConnected ? active : null)

  function announce(
    target: HTMLElement | null,
    types: [string, string],
    relatedTarget: HTMLElement | null,
  ): void {
    target?.dispatchEvent(new FocusEvent(types[0], { relatedTarget }))
    target?.dispatchEvent(new FocusEvent(types[1], { relatedTarget, bubbles: true }))
  }

  function moveTo(next: HTMLElement | null): void {
    const previous = current()
    if (previous === next) return
    active = null
    announce(previous, ['blur', 'focusout'], next)
    active = next
    announce(next, ['focus', 'focusin'], previous)
  }

  HTMLElement.prototype.focus = function () {
    const canFocus = this.matches(FOCUSABLE) && !this.matches(':disabled') && this.checkVisibility()
    if (canFocus) moveTo(this)
  }
  HTMLElement.prototype.blur = function () {
    if (current() === this) moveTo(null)
  }
  // A preview that runs tests can be used by a person too.
  window.addEventListener(
    'focusin',
    ({ isTrusted, target }) => isTrusted && (active = target as HTMLElement),
    true,
  )
  Object.defineProperty(document, 'activeElement', { get: () => current() ?? document.body })
}
