// How each pair that is not a component is used. The two sides must give the same result.
import { configureStore } from '@reduxjs/toolkit'
import { renderHook } from '@testing-library/react'
import { createPinia } from 'pinia'
import { act } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { createBrowserRouter, createPath, RouterProvider } from 'react-router'
import { vi } from 'vitest'
import { createApp, createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { createRouter, createWebHistory, RouterView } from 'vue-router'
import { added, cartSlice } from '../../../src-react/dictionary/pinia/define-store'
import { api, notes } from './api'
import { acting, settle } from './play'
import { importSnippet } from './snippets'

const both = (use) => ({ vue: use, react: use })
const text = () => document.body.textContent
const calls = () => notes.splice(0)
const root = () => document.getElementById('app')
const withoutComments = (html) => html.replace(/<!--.*?-->/g, '')
const storeOf = (slice, extra = []) =>
  configureStore({ reducer: slice.reducer, middleware: (defaults) => defaults().concat(extra) })
const cartIn = async (pinia) =>
  (await importSnippet('src-vue/dictionary/parts/cart.ts')).useCartStore(pinia)
const sharedRouter = async () => (await importSnippet('src-vue/dictionary/parts/router.ts')).router

/** Mounts a Vue snippet that listens to the cart, and gives the cart. */
function listening(component) {
  const pinia = createPinia()
  createApp(component).use(pinia).mount(root())
  return cartIn(pinia)
}

async function showVue(router) {
  const app = createApp(RouterView).use(router)
  app.mount(root())
  await settle()
  return { go: (to) => router.push(to).then(() => settle()), stop: () => app.unmount() }
}

async function showReact(router) {
  const app = createRoot(root())
  await acting(() => app.render(<RouterProvider router={router} />))
  await settle()
  return {
    go: (to) => acting(() => router.navigate(to)).then(() => settle()),
    stop: () => acting(() => (app.unmount(), router.dispose())),
  }
}

const PLAIN = ['/', '/login', '/start']
const vueRouterWith = (...routes) =>
  createRouter({
    history: createWebHistory(),
    routes: [
      ...PLAIN.map((path) => ({ path, component: { render: () => h('p', path) } })),
      ...routes,
    ],
  })
const reactRouterWith = (route) =>
  createBrowserRouter([
    {
      HydrateFallback: () => null,
      children: [...PLAIN.map((path) => ({ path, element: <p>{path}</p> })), route],
    },
  ])

/** Where an address leads and how many entries it adds to the history: opened directly, and by a link. */
async function arrivals(path, start) {
  const results = []
  for (const first of [path, '/start']) {
    history.pushState(null, '', first)
    const before = history.length
    const app = await start()
    if (first !== path) await app.go(path)
    results.push([location.pathname, history.length - before])
    await app.stop()
  }
  return results
}

const visiting = (path, show) => async (module) => {
  const app = await show(module)
  await app.go(path)
  const shown = text()
  await app.stop()
  return shown
}

function overwrite(add, read) {
  add({ id: '1', name: 'Ada' })
  add({ id: '1', name: 'Alan' })
  return read().name
}

export const USES = {
  'application/create-app': { ...both(text), gives: 'App' },
  'application/create-ssr-app': { ...both(text), html: '<p>App</p>', gives: 'App' },
  'application/custom-element': {
    // An element can be defined only once, so each side's class gets a name of its own.
    before(side) {
      const define = customElements.define.bind(customElements)
      vi.spyOn(customElements, 'define').mockImplementation((_, type) =>
        define(`${side}-chart`, type),
      )
    },
    ...both(async (_, side) => {
      const element = document.createElement(`${side}-chart`)
      await acting(() => root().append(element))
      const shown = (element.shadowRoot ?? element).textContent
      await acting(() => element.remove())
      return shown
    }),
    gives: 'Chart',
  },
  'application/plugins': {
    vue: text,
    react: ({ Root }) => acting(() => createRoot(root()).render(<Root />)).then(text),
    gives: 'App',
  },
  'application/render-to-string': { ...both(({ html }) => html), gives: '<p>App</p>' },
  'application/server-prefetch': {
    vue: (module) =>
      renderToString(createSSRApp({ ...module.default, render: () => null })).then(calls),
    react: ({ render }) => render().then(calls),
    gives: [['getUser', '1']],
  },
  'application/streams': {
    ...both(async ({ respond }) => withoutComments(await (await respond()).text())),
    gives: '<p>App</p>',
  },
  'application/version': { ...both(() => /^\d+\.\d+/.test(calls()[0][1])), gives: true },

  'pinia/create-pinia': { ...both(text), gives: 'App' },
  'pinia/define-store': {
    vue({ useCartStore }) {
      const cart = useCartStore(createPinia())
      cart.add('tea')
      return cart.items
    },
    react: (module) => module.cartSlice.reducer(undefined, module.added('tea')).items,
    gives: ['tea'],
  },
  'pinia/getters': {
    vue: ({ useCartStore }) =>
      Object.assign(useCartStore(createPinia()), { items: ['b', 'a'] }).sorted,
    react: ({ selectSorted }) => selectSorted({ cart: { items: ['b', 'a'] } }),
    gives: ['a', 'b'],
  },
  'pinia/hydrate': {
    vue: ({ restore }) =>
      Promise.all(
        ['{"cart":{"items":["tea"]}}', '{}'].map(
          async (json) => (await cartIn(restore(json))).items,
        ),
      ),
    react: ({ restore }) =>
      [{ cart: { items: ['tea'] } }, {}].map((state) => restore(state).getState().cart.items),
    gives: [['tea'], []],
  },
  'pinia/on-action': {
    vue: async (module) => ((await listening(module.default)).add('tea'), calls()),
    react: ({ listener }) => (
      storeOf(cartSlice, listener.middleware).dispatch(added('tea')),
      calls()
    ),
    gives: [['report', 'tea']],
  },
  'pinia/plugins': {
    async vue({ pinia }) {
      createApp(RouterView).use(pinia)
      ;(await cartIn(pinia)).add('tea')
      return calls().length
    },
    react: ({ logger }) => (storeOf(cartSlice, logger).dispatch(added('tea')), calls().length),
    gives: 1,
  },
  'pinia/reset': {
    async vue(module) {
      const pinia = createPinia()
      const cart = await cartIn(pinia)
      cart.add('tea')
      createApp(module.default).use(pinia).mount(root()).$el.click()
      return cart.items
    },
    react: ({ cartSlice: { reducer, actions } }) =>
      reducer({ items: ['tea'] }, actions.emptied()).items,
    gives: [],
  },
  'pinia/subscribe': {
    vue: async (module) => ((await listening(module.default)).add('tea'), settle().then(calls)),
    async react() {
      const { store } = await importSnippet('src-react/dictionary/parts/store.ts')
      store.dispatch(added('tea'))
      return calls()
    },
    gives: [['save', '{"items":["tea"]}']],
  },

  'react/act': {
    async vue({ click }) {
      const { default: Counter } = await importSnippet('src-vue/dictionary/reactivity/ref.vue')
      return click(createApp(Counter).mount(root()).$el).then(text)
    },
    async react({ click }) {
      const { Counter } = await importSnippet('src-react/dictionary/reactivity/ref.tsx')
      await acting(() => createRoot(root()).render(<Counter />))
      return click(root().firstChild).then(text)
    },
    gives: '1',
  },
  'react/batch': {
    vue: ({ name, age, clear }) => (clear(), [name.value, age.value]),
    react({ usePerson }) {
      const { result } = renderHook(usePerson)
      act(result.current.clear)
      return [result.current.name, result.current.age]
    },
    gives: ['', 0],
  },
  'react/prerender': { ...both(({ html }) => withoutComments(html)), gives: '<p>App</p>' },
  'reactivity/to-value': {
    vue: ({ useDouble }) => useDouble(() => 2).value,
    react: ({ double }) => double(2),
    gives: 4,
  },

  'redux/async-thunk': {
    async vue({ useUserStore }) {
      const user = useUserStore(createPinia())
      await user.load('1')
      return user.name
    },
    async react({ userSlice, load }) {
      const store = storeOf(userSlice)
      await store.dispatch(load('1'))
      return store.getState().name
    },
    gives: 'User 1',
  },
  'redux/configure-store': {
    vue: async ({ pinia }) => (await cartIn(pinia)).items,
    react: ({ store }) => store.getState().cart.items,
    gives: [],
  },
  'redux/create-action': {
    async vue({ signOut }) {
      const cart = await cartIn(createPinia())
      cart.add('tea')
      signOut()
      return cart.items
    },
    react: ({ reducer, signedOut }) => reducer(['tea'], signedOut()),
    gives: [],
  },
  'redux/create-store': {
    vue: async ({ pinia }) => (await cartIn(pinia)).items,
    react: ({ store }) => store.getState().cart.items,
    gives: [],
  },
  'redux/custom-context': {
    vue: ({ cart }) => cart.items,
    react({ Context, useOwnSelector }) {
      const wrapper = (props) => (
        <Provider store={storeOf(cartSlice)} context={Context} {...props} />
      )
      return renderHook(() => useOwnSelector((cart) => cart.items), { wrapper }).result.current
    },
    gives: [],
  },
  'redux/entity-adapter': {
    vue({ useUsersStore }) {
      const store = useUsersStore(createPinia())
      return overwrite(store.add, () => store.users.get('1'))
    },
    react({ usersSlice }) {
      const store = storeOf(usersSlice)
      return overwrite(
        (user) => store.dispatch(usersSlice.actions.added(user)),
        () => store.getState().entities[1],
      )
    },
    gives: 'Alan',
  },
  'redux/immer': {
    ...both(({ add }) => (add({ items: [] }), calls())),
    gives: [['log', '{"items":["tea"]}']],
  },

  'router/add-route': {
    vue: visiting('/profile', async () => showVue(await sharedRouter())),
    react: visiting('/profile', ({ router }) => showReact(router)),
    gives: 'Profile',
  },
  'router/after-each': {
    vue: () => visiting('/users/1', async () => showVue(await sharedRouter()))().then(calls),
    react: ({ usePageViews }) =>
      visiting('/users/1', () =>
        showReact(createBrowserRouter([{ path: '*', Component: usePageViews }])),
      )().then(calls),
    gives: [
      ['report', '/'],
      ['report', '/users/1'],
    ],
  },
  'router/before-each': {
    vue: () =>
      arrivals('/profile', async () => {
        vi.resetModules()
        await importSnippet('src-vue/dictionary/router/before-each.ts')
        const router = await sharedRouter()
        for (const path of [...PLAIN, '/profile'])
          router.addRoute({ path, component: { render: () => null } })
        // Only the link is to be turned away, and not the page that it is on.
        if (location.pathname === '/start') vi.spyOn(api, 'isSignedIn').mockReturnValueOnce(true)
        return showVue(router)
      }),
    react: ({ route }) => arrivals('/profile', () => showReact(reactRouterWith(route))),
    gives: [
      ['/login', 0],
      ['/login', 1],
    ],
  },
  'router/create-router': {
    vue: visiting('/users/1', ({ router }) => showVue(router)),
    react: visiting('/users/1', ({ router }) => showReact(router)),
    gives: 'Profile',
  },
  'router/is-ready': {
    vue: () => text() === 'App',
    react: async ({ route }) =>
      (await visiting('/', () => showReact(createBrowserRouter([route])))()) === 'Home',
    gives: true,
  },
  'router/lazy-route': {
    vue: visiting('/chart', ({ route }) => showVue(vueRouterWith(route))),
    react: visiting('/chart', ({ route }) => showReact(reactRouterWith(route))),
    gives: 'Chart',
  },
  'router/redirect': {
    vue: ({ route }) => arrivals('/home', () => showVue(vueRouterWith(route))),
    react: ({ route }) => arrivals('/home', () => showReact(reactRouterWith(route))),
    gives: [
      ['/', 0],
      ['/', 1],
    ],
  },
  'router/resolve': { ...both(({ href }) => href), gives: '/users/7' },
  'router/types-of-params': { ...both(({ idOf }) => idOf({ id: '7' })), gives: '7' },
  'router/types-of-locations': {
    vue: ({ to }) => vueRouterWith({ path: '/users', component: {} }).resolve(to).fullPath,
    react: ({ to }) => createPath(to),
    gives: '/users?page=2',
  },
  'router/types-of-routes': {
    vue: visiting('/', ({ routes }) =>
      showVue(createRouter({ history: createWebHistory(), routes })),
    ),
    react: visiting('/', ({ routes }) => showReact(createBrowserRouter(routes))),
    gives: 'Home',
  },
}
