// For shortcuts pressed where the page cannot hear them: inside a preview.
import { createEmitter } from '../../../shared/helpers/emitter'

export const searchRequests = createEmitter()
export const regionRequests = createEmitter<[isBackwards: boolean]>()
