import type { Framework } from '../helpers/framework'
import { isRecord } from '../json/record'
import { describe } from './describe'
import { describeChanges } from './diff'
import type { StoreAction } from './events'

export interface ReducerProbeOptions {
  /** Whether the action now running came through the link. */
  isLinked?: () => boolean
  /** The part of the state worth comparing. */
  select?: (state: unknown) => unknown
}

/** The event for one `{ type, payload }` action that has just been through a reducer. */
export function reducerAction(
  framework: Framework,
  action: unknown,
  run: { before: unknown; after: unknown; via: string | undefined },
  { isLinked, select = (state) => state }: ReducerProbeOptions,
): StoreAction {
  const { type, ...rest } = isRecord(action) ? action : { type: action }
  const payload = 'payload' in rest ? rest.payload : Object.keys(rest).length > 0 ? rest : undefined
  return {
    kind: 'action',
    framework,
    name: String(type),
    args: payload === undefined ? '' : describe(payload),
    via: run.via,
    isLinked: isLinked?.(),
    // The log reads this after the interaction's frame. Both states are immutable, so it can wait.
    get changes() {
      return describeChanges(select(run.before), select(run.after))
    },
  }
}
