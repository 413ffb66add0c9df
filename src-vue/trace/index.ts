import { getCurrentInstance, type App, type Plugin, type SetupContext } from 'vue'
import type { Recorder } from '../../shared/trace/events'
import { probeComponent } from './components'

export { probeReducerStore, probeStore } from './stores'

type Setup = (props: object, context: SetupContext) => unknown

const recorders = new WeakMap<App, Recorder>()

/**
 * Makes a component traceable in any build. A production build hands `setup` an `emit` that no
 * mixin can reach in time, so `setup` itself is wrapped.
 */
export function instrument(component: { setup?: Setup }, name: string): void {
  let original = component.setup

  const setup: Setup = (props, context) => {
    const instance = getCurrentInstance()!
    const record = recorders.get(instance.appContext.app)
    if (!record) return original?.(props, context)
    probeComponent(instance, name, record)
    return original?.(props, { ...context, emit: instance.emit })
  }

  // An accessor, because hot reloading assigns a new `setup` to the same component.
  Object.defineProperty(component, 'setup', {
    enumerable: true,
    get: () => setup,
    set: (next: Setup) => (original = next),
  })
}

/** Traces the instrumented components of an app. */
export function traceInstrumented(record: Recorder): Plugin {
  return (app) => void recorders.set(app, record)
}

/** Has `setup` look `emit` up on each call, as a development build does, so a mixin can wrap it. */
export function withLateEmit<T extends { setup?: Setup }>(component: T): T {
  const { setup } = component
  if (!setup) return component
  const lateSetup: Setup = (props, context) => {
    const instance = getCurrentInstance()!
    return setup(props, { ...context, emit: (event, ...args) => instance.emit(event, ...args) })
  }
  return Object.assign(component, { setup: lateSetup })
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
