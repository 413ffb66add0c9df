import { stopAll, type Stop } from '../../shared/helpers/emitter'
import type { Recorder } from '../../shared/trace/events'
import { functionOf } from './fiber'
import { probeRenders } from './renders'
import { callbackEvents, experiment, nameOf, tracedNames } from './runtime'

export { admitWith, probeRedux } from './stores'

/** Makes a component traceable, under a name that minifying would otherwise have taken. */
export function instrument(component: unknown, name: string): void {
  const inner = functionOf(component)
  if (inner) inner.displayName = name
  tracedNames.add(name)
}

/** Traces the instrumented components that are rendered into an element. */
export function traceInstrumented(element: Element, record: Recorder): Stop {
  return stopAll(
    probeRenders((container) => container === element, nameOf, record),
    callbackEvents.on(record),
  )
}

/** From now on, elements are made from the plain function inside each `memo`. */
export function skipMemo(isSkipped: boolean): void {
  experiment.isMemoSkipped = isSkipped
}
