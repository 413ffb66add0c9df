import {
  getCurrentInstance,
  type App,
  type ComponentInternalInstance,
  type Plugin,
  type SetupContext,
} from 'vue'
import type { Recorder } from '../../shared/trace/events'
import { probeComponent } from './components'

export { probeReducerStore, probeStore } from './stores'

type Setup = (props: object, context: SetupContext) => unknown

const recorders = new WeakMap<App, Recorder>()

/**
 * A production build hands `setup` an `emit` that no mixin can reach in time. This has `setup` look
 * it up on each call, as a development build does.
 */
export function withLateEmit<T extends { setup?: Setup }>(
  component: T,
  beforeSetup?: (instance: ComponentInternalInstance) => void,
): T {
  let original = component.setup
  const setup: Setup = (props, context) => {
    const instance = getCurrentInstance()!
    beforeSetup?.(instance)
    return original?.(props, {
      ...context,
      emit: (event, ...args) => instance.emit(event, ...args),
    })
  }
  // An accessor, because hot reloading assigns a new `setup` to the same component.
  return Object.defineProperty(component, 'setup', {
    enumerable: true,
    get: () => setup,
    set: (next: Setup) => (original = next),
  })
}

/** Makes a component traceable in any build. */
export function instrument(component: { setup?: Setup }, name: string): void {
  withLateEmit(component, (instance) => {
    const record = recorders.get(instance.appContext.app)
    if (record) probeComponent(instance, name, record)
  })
}

/** Traces the instrumented components of an app. */
export function traceInstrumented(record: Recorder): Plugin {
  return (app) => void recorders.set(app, record)
}

/** Traces every single-file component of an app. In a production build, each needs `withLateEmit`. */
export function traceEverySfc(record: Recorder): Plugin {
  return (app) => {
    app.mixin({
      beforeCreate() {
        const name = /([^/]+)\.vue$/.exec(this.$.type.__file ?? '')?.[1]
        if (name) probeComponent(this.$, name, record)
      },
    })
  }
}
