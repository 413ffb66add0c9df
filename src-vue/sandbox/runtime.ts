// The script that a Vue frame runs.
import * as pinia from 'pinia'
import * as vue from 'vue'
import type { Runtime, RuntimeContext } from '../../shared/sandbox/frame/runtime'
import { probeStore, traceEverySfc, withLateEmit } from '../trace'
import { probeCreateStore, type CreateStore } from '../trace/redux'

// Only our own examples run in production. They are in TypeScript, which compiles to this call.
const defineComponent =
  process.env.NODE_ENV === 'production'
    ? (options: object) => withLateEmit(vue.defineComponent(options))
    : vue.defineComponent

/** Pinia 2 took the id among the options too, and many apps still give it there. */
const defineStore = (first: string | { id: string }, ...rest: [never, never]) =>
  typeof first === 'string'
    ? pinia.defineStore(first, ...rest)
    : pinia.defineStore(first.id, first as object)

export function createRuntime({ record }: RuntimeContext): Runtime {
  let apps: vue.App[] = []

  function traced(create: typeof vue.createApp): typeof vue.createApp {
    return (...args) => {
      const app = create(...args).use(traceEverySfc(record))
      apps.push(app)
      return app
    }
  }

  const createApp = traced(vue.createApp)
  const createPinia = (): pinia.Pinia => pinia.createPinia().use(probeStore(record))

  return {
    libraries: {
      vue: { ...vue, createApp, createSSRApp: traced(vue.createSSRApp), defineComponent },
      pinia: { ...pinia, createPinia, defineStore },
      // The server renderer imports Vue under this name.
      '@vue/runtime-dom': vue,
    },
    probes: {
      // A frame has no address of its own to change.
      'vue-router': ({ createMemoryHistory }) => ({
        createWebHistory: createMemoryHistory,
        createWebHashHistory: createMemoryHistory,
      }),
      redux(exports) {
        const createStore = probeCreateStore(exports.legacy_createStore as CreateStore, record)
        return { createStore, legacy_createStore: createStore }
      },
    },
    mount: (component, element) =>
      void createApp(component as vue.Component)
        .use(createPinia())
        .mount(element),
    router() {
      const router = apps.findLast((app) => app.config.globalProperties.$router)?.config
        .globalProperties.$router
      return (
        router && {
          address: router.currentRoute.value.fullPath,
          go: (to) => void (typeof to === 'number' ? router.go(to) : router.push(to)),
        }
      )
    },
    unmountAll() {
      // An app that only rendered to a string was never mounted.
      for (const app of apps) if (app._container) app.unmount()
      apps = []
    },
  }
}
