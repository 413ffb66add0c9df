import { createPretendFocus, type PretendFocus } from '../../../shared/mirror/focus.ts'

/** No user shares this page, so the driver may move the browser's own focus. */
export function createRealFocus(): PretendFocus {
  const { noteEdit, commitEdit, drop } = createPretendFocus()
  const current = (): HTMLElement | null =>
    document.activeElement === document.body ? null : (document.activeElement as HTMLElement)

  return {
    get element() {
      return current()
    },
    moveTo(next) {
      if (next === current()) return
      commitEdit()
      if (next) (next as HTMLElement).focus({ preventScroll: true })
      else current()?.blur()
    },
    noteEdit,
    commitEdit,
    drop,
  }
}
