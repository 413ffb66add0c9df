// Mounts a snippet as its framework's app would: under a store, a router and Suspense.
import { configureStore } from '@reduxjs/toolkit'
import { createHead } from '@unhead/vue/client'
import { createPinia } from 'pinia'
import { createContext, Suspense, useContext } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { createBrowserRouter, RouterProvider } from 'react-router'
import * as Vue from 'vue'
import { createRouter, createWebHistory, RouterView } from 'vue-router'
import { cartSlice } from '../../../src-react/dictionary/pinia/define-store'

export const createStore = () => configureStore({ reducer: { cart: cartSlice.reducer } })

function mountVue(container, Component, { path, children, route }) {
  const props = Vue.shallowRef()
  const slots = children && { default: () => Vue.h('b', children) }
  const Page = () => Vue.h(Vue.Suspense, () => Vue.h(Component, props.value, slots))
  const inner = { path: '', component: { render: () => Vue.h('p', 'Inner') } }
  const routes = [
    { path: path ?? '/:all(.*)*', component: { render: Page }, children: [inner], ...route },
    { path: '/elsewhere', component: { render: () => Vue.h('p', 'Elsewhere') } },
  ]
  const router = createRouter({ history: createWebHistory(), routes })
  const app = Vue.createApp(RouterView).use(createPinia()).use(createHead())

  return {
    render(next) {
      const isFirst = !props.value
      props.value = next
      if (isFirst) app.use(router).mount(container)
    },
    navigate: (to) => void router.push(to),
    unmount: () => app.unmount(),
  }
}

function mountReact(container, Component, { path, children, route }) {
  const Props = createContext()
  const Page = () => (
    <Suspense>
      <Component {...(children && { children: <b>{children}</b> })} {...useContext(Props)} />
    </Suspense>
  )
  const inner = { index: true, element: <p>Inner</p> }
  const routes = [
    {
      path: path ?? '*',
      Component: Page,
      HydrateFallback: () => null,
      children: [inner],
      ...route,
    },
    { path: '/elsewhere', element: <p>Elsewhere</p> },
  ]
  const router = createBrowserRouter(routes)
  const store = createStore()
  const root = createRoot(container)

  return {
    render: (props) =>
      root.render(
        <Provider store={store}>
          <Props value={props}>
            <RouterProvider router={router} />
          </Props>
        </Provider>,
      ),
    navigate: (to) => void router.navigate(to),
    unmount() {
      root.unmount()
      router.dispose()
    },
  }
}

export const MOUNT = { vue: mountVue, react: mountReact }
