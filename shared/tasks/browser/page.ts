import { messageOf } from '../../helpers/text'
import { pageTheme } from '../../browser/theme'
import type { MountedApp, MountOptions } from '../handle'
import { openSaving } from '../saving'
import { initialState } from '../state'
import { followPageTheme, leadPageTheme } from './theme'
import { listenForUndoKeys } from './undo-keys'
import { hashAddress, syncFilterWithUrl } from './url'

function showError(error: unknown): void {
  console.error(error)
  const alert = document.querySelector<HTMLElement>('#error')!
  alert.textContent = `The app hit an error: ${messageOf(error)}. Reload the page to start it again.`
  alert.hidden = false
}

/** Runs one task manager as a page of its own. */
export function startPage(
  mount: (element: HTMLElement, options: MountOptions) => MountedApp,
): void {
  const { tasks, storage, connect } = openSaving()
  const filter = hashAddress.read() ?? 'all'
  const { store } = mount(document.querySelector('#app')!, {
    initialState: { ...initialState, tasks, storage, filter, theme: pageTheme() },
    onError: showError,
  })

  connect(store)
  syncFilterWithUrl([store], hashAddress)
  followPageTheme(store)
  leadPageTheme(store)
  listenForUndoKeys(() => store)
  // Here and not in the component, as two apps on one page cannot both have the focus.
  document.querySelector<HTMLElement>('.new-todo')?.focus()
}
