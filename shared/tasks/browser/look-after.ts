import { stopAll, type Stop } from '../../helpers/emitter'
import type { MountedApp, StoreHandle } from '../handle'
import { rescueEdits } from './edits'
import { keepFocusInside } from './focus'

/** Adds the care that a mounted app needs, whichever framework draws it. */
export function lookAfter(root: HTMLElement, store: StoreHandle, unmount: Stop): MountedApp {
  return { store, unmount: stopAll(keepFocusInside(root), rescueEdits(root, store), unmount) }
}
