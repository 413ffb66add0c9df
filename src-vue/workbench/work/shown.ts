import * as v from 'valibot'
import { storedMap } from './stored-map'

/** By draft id: whether the code in the editor began as our solution. It then earns no mark. */
export const shown = storedMap('tandem:v1:shown:', v.boolean())
