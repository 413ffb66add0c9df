import type { Stop } from '../helpers/emitter'
import { isDisabled, isVisible } from './state'

export const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]'

/** A focus kept by hand. The real one belongs to the user, with their caret and their scroll. */
export interface PretendFocus {
  readonly element: Element | null
  /** Fires the events that a real move would. */
  moveTo(next: Element | null): void
  /** Forgets where it was, and fires nothing. */
  drop(): void
  /** Notes typing. As in a browser, `change` follows on Enter or on leaving the field. */
  noteEdit(field: Element): void
  commitEdit(): void
}

export function createPretendFocus(): PretendFocus {
  let active: Element | null = null
  let edited: Element | null = null
  const current = (): Element | null => (active?.isConnected ? active : null)

  function announce(target: Element | null, types: string[], relatedTarget: Element | null): void {
    for (const [index, type] of types.entries())
      target?.dispatchEvent(new FocusEvent(type, { relatedTarget, bubbles: index > 0 }))
  }

  function commitEdit(): void {
    const field = edited
    edited = null
    if (field?.isConnected) field.dispatchEvent(new Event('change', { bubbles: true }))
  }

  return {
    get element() {
      return current()
    },
    moveTo(next) {
      const previous = current()
      if (previous === next) return
      commitEdit()
      active = null
      announce(previous, ['blur', 'focusout'], next)
      active = next
      announce(next, ['focus', 'focusin'], previous)
    },
    drop: () => void (active = edited = null),
    noteEdit: (field) => void (edited = field),
    commitEdit,
  }
}

type Diversion = { pretend: PretendFocus; applies: (element: Element) => boolean }

let diversions: Set<Diversion> | undefined

function patchFocus(): Set<Diversion> {
  const all = new Set<Diversion>()
  const pretendFor = (element: Element): PretendFocus | undefined =>
    [...all].findLast(({ applies }) => applies(element))?.pretend
  const { prototype } = HTMLElement
  const { focus, blur } = prototype

  prototype.focus = function (options) {
    const pretend = pretendFor(this)
    if (!pretend) focus.call(this, options)
    else if (this.matches(FOCUSABLE) && !isDisabled(this) && isVisible(this)) pretend.moveTo(this)
  }
  prototype.blur = function () {
    const pretend = pretendFor(this)
    if (!pretend) blur.call(this)
    else if (pretend.element === this) pretend.moveTo(null)
  }
  return all
}

/** Sends the app's own calls of `focus()` and `blur()` to the pretend focus, where `applies` says. */
export function divertFocus(pretend: PretendFocus, applies: Diversion['applies']): Stop {
  const diversion = { pretend, applies }
  ;(diversions ??= patchFocus()).add(diversion)
  return () => void diversions?.delete(diversion)
}
