import { listen, type Stop } from '../../helpers/emitter'
import { isTextField } from '../../browser/keyboard'
import { redone, undone } from '../actions'
import type { StoreHandle } from '../handle'

/** Ctrl or Cmd with Z, Shift+Z or Y. A text field keeps these keys for its own text. */
export function listenForUndoKeys(getStore: () => StoreHandle | undefined): Stop {
  return listen<KeyboardEvent>(window, 'keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || isTextField(event.target)) return
    // On a layout with no Latin letters, the key's position stands in.
    const letter = /^[ -~]$/.test(event.key) ? event.key : event.code.replace('Key', '')
    const key = letter.toLowerCase()
    const store = getStore()
    if (!store || !(key === 'z' || (key === 'y' && event.ctrlKey))) return
    event.preventDefault()
    store.dispatch(key === 'y' || event.shiftKey ? redone() : undone())
  })
}
