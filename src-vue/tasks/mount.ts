import { createPinia, disposePinia, type PiniaPlugin } from 'pinia'
import { createApp, type Plugin } from 'vue'
import { createEmitter } from '../../shared/helpers/emitter'
import type { TaskAction } from '../../shared/tasks'
import { lookAfter } from '../../shared/tasks/browser/look-after'
import type { MountedApp, MountOptions } from '../../shared/tasks/handle'
import { useTasksStore } from './store'
import TaskApp from './TaskApp.vue'

export interface Options extends MountOptions {
  plugins?: Plugin[]
  piniaPlugins?: PiniaPlugin[]
}

export function mount(element: HTMLElement, options: Options = {}): MountedApp {
  const { initialState, onError, plugins = [], piniaPlugins = [] } = options

  // Tells the page about each action, for saving, the URL and the link.
  const actions = createEmitter<[TaskAction]>()
  const announce: PiniaPlugin = ({ store }) => {
    store.$onAction(({ name, args, after }) => {
      if (name === 'dispatch') after(() => actions.emit(args[0] as TaskAction))
    })
  }

  const pinia = createPinia()
  const app = createApp(TaskApp).use(pinia)
  for (const plugin of plugins) app.use(plugin)
  for (const plugin of [...piniaPlugins, announce]) pinia.use(plugin)

  const store = useTasksStore(pinia)
  if (initialState) store.state = initialState

  app.config.errorHandler = onError
  app.mount(element)

  const handle = { getState: () => store.state, dispatch: store.dispatch, onAction: actions.on }
  return lookAfter(element, handle, () => {
    app.unmount()
    disposePinia(pinia)
  })
}
