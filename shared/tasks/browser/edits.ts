import { isComposing } from '../../browser/keyboard'
import { listen, stopAll, type Stop } from '../../helpers/emitter'
import { editInterrupted } from '../actions'
import type { StoreHandle } from '../handle'

const isEditor = (target: EventTarget | null): target is HTMLInputElement =>
  target instanceof HTMLInputElement && target.matches('.edit')

/**
 * An editor can close with its text unsaved: the text is past a limit, or its row has gone. Unless
 * the user pressed Escape, this hands the text to the store, which shows it until it is discarded.
 */
export function rescueEdits(root: HTMLElement, store: StoreHandle): Stop {
  const changed = new Set<HTMLInputElement>()

  const observer = new MutationObserver(() => {
    for (const editor of changed) {
      if (root.contains(editor)) continue
      changed.delete(editor)
      const text = editor.value.trim()
      const isSaved = text === '' || store.getState().tasks.some(({ title }) => title === text)
      if (!isSaved) store.dispatch(editInterrupted(text))
    }
  })
  observer.observe(root, { childList: true, subtree: true })

  function track({ target }: Event): void {
    if (isEditor(target)) changed.add(target)
  }

  function forgetOnEscape(event: KeyboardEvent): void {
    if (isEditor(event.target) && event.key === 'Escape' && !isComposing(event))
      changed.delete(event.target)
  }

  return stopAll(
    () => observer.disconnect(),
    listen(root, 'input', track, { capture: true }),
    listen(root, 'keydown', forgetOnEscape, { capture: true }),
  )
}

/** Ends an edit in progress as a click elsewhere would, which saves it. */
export function finishEdit(): void {
  if (isEditor(document.activeElement)) document.activeElement.blur()
}
