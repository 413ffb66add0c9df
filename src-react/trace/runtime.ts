// Patches the JSX runtime for the whole page. In development each module copies the runtime's
// functions as it loads, so this must load before the components do.
import devRuntime from 'react/jsx-dev-runtime'
import runtime from 'react/jsx-runtime'
import { createEmitter } from '../../shared/helpers/emitter'
import type { Recorder } from '../../shared/trace/events'
import { patchRuntime, probeCallbacks, type Jsx } from './callbacks'
import type { NameOf } from './fiber'
import { probeFields } from './fields'

export const tracedNames = new Set<string>()
export const callbackEvents = createEmitter<Parameters<Recorder>>()
export const experiment = { isMemoSkipped: false }

export const nameOf: NameOf = ({ displayName, name }) =>
  tracedNames.has(displayName ?? name) ? (displayName ?? name) : undefined

function withoutMemo(type: unknown): unknown {
  const wrapper = type as { $$typeof?: symbol; type?: unknown }
  return wrapper.$$typeof === Symbol.for('react.memo') ? wrapper.type : type
}

const withCallbacks = probeCallbacks(nameOf, callbackEvents.emit)
// The task manager's checkboxes have no `v-model` in Vue, so their `onChange` has no counterpart.
const withFields = probeFields(['value'], nameOf, callbackEvents.emit)

function wrap(original: Jsx): Jsx {
  const jsx = withCallbacks(withFields(original))
  return (type, ...rest) => jsx(experiment.isMemoSkipped ? withoutMemo(type) : type, ...rest)
}

patchRuntime(import.meta.env.DEV ? devRuntime : runtime, wrap)
