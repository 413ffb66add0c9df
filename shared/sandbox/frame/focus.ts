// Real focus in a frame that the user is not in would take the keyboard from their editor.
import { listen } from '../../helpers/emitter'
import { createPretendFocus, divertFocus, type PretendFocus } from '../../mirror/focus'

export interface FrameFocus extends PretendFocus {
  /** Keeps the focus pretend until a person uses this frame, whatever the browser says. */
  holdBack(): void
}

export function installFocus(): FrameFocus {
  let isHeldBack = false
  const pretend = createPretendFocus()
  const isPretending = (): boolean => isHeldBack || !document.hasFocus()
  divertFocus(pretend, isPretending)

  // These take the focus too, with no call of `focus()`.
  for (const { prototype } of [HTMLInputElement, HTMLTextAreaElement]) {
    const { select } = prototype
    prototype.select = function (this: HTMLInputElement) {
      if (!isPretending()) return select.call(this)
      this.focus()
      if (this.selectionStart !== null) this.setSelectionRange(0, this.value.length)
    }
  }
  for (const method of ['show', 'showModal'] as const) {
    const open = HTMLDialogElement.prototype[method]
    HTMLDialogElement.prototype[method] = function (this: HTMLDialogElement) {
      const { inert } = this
      this.inert ||= isPretending()
      open.call(this)
      this.inert = inert
    }
  }

  Object.defineProperty(document, 'activeElement', {
    get: (): unknown =>
      isPretending()
        ? (pretend.element ?? document.body)
        : Reflect.get(Document.prototype, 'activeElement', document),
  })

  for (const type of ['pointerdown', 'keydown', 'focus']) {
    const handOver = ({ isTrusted }: Event): void => {
      if (!isTrusted) return
      isHeldBack = false
      pretend.moveTo(null)
    }
    listen(window, type, handOver, { capture: true })
  }
  return Object.assign(pretend, { holdBack: () => void (isHeldBack = true) })
}
