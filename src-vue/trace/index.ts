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

/** Traces every single-file component of an app. Needs a development build of Vue. */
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
