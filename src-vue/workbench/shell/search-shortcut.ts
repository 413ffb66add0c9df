import { createEmitter } from '../../../shared/helpers/emitter'

/** For a shortcut pressed where the page cannot hear it: inside a preview. */
export const searchRequests = createEmitter()
