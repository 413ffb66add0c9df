// The script that a React frame runs. The hook comes first, because react-dom looks for it once.
import '../trace/hook'
import * as toolkit from '@reduxjs/toolkit'
import { clsx } from 'clsx'
import * as immer from 'immer'
import * as react from 'react'
import * as reactDom from 'react-dom'
import * as client from 'react-dom/client'
import * as reactRedux from 'react-redux'
import * as jsxRuntime from 'react/jsx-runtime'
import * as redux from 'redux'
import { startFrame } from '../../shared/sandbox/frame/start'
import { patchRuntime, probeCallbacks } from '../trace/callbacks'
import type { NameOf } from '../trace/fiber'
import { probeFields } from '../trace/fields'
import { probeRenders } from '../trace/renders'
import { probeRedux } from '../trace/stores'
import { noteObjectChildren, ownerStack } from './blame'

type Create<T> = (...args: never[]) => T

startFrame(({ record, ownName }) => {
  const nameOf: NameOf = (component) => {
    const name = ownName(component)
    return name && (component.displayName ?? name)
  }
  probeRenders(() => true, nameOf, record)
  const jsx = { ...jsxRuntime }
  patchRuntime(jsx, probeCallbacks(nameOf, record))
  patchRuntime(jsx, probeFields(['value', 'checked'], nameOf, record))

  patchRuntime(jsx, noteObjectChildren)

  let strictMode: react.ElementType = react.StrictMode
  let roots: client.Root[] = []
  function tracked<F extends Create<client.Root>>(create: F): F {
    return ((...args) => roots[roots.push(create(...args)) - 1]) as F
  }
  const createRoot = tracked(client.createRoot)

  // Innermost, so that it sees what a thunk or a middleware dispatches too.
  const probe = redux.applyMiddleware(probeRedux(record))

  const configureStore = (options: toolkit.ConfigureStoreOptions): redux.Store =>
    toolkit.configureStore({
      ...options,
      enhancers: (getDefaults) => (options.enhancers?.(getDefaults) ?? getDefaults()).concat(probe),
    })

  function createStore(reducer: redux.Reducer, ...rest: unknown[]): redux.Store {
    const enhancer = rest.find((arg) => typeof arg === 'function') as
      redux.StoreEnhancer | undefined
    const state = rest[0] === enhancer ? undefined : rest[0]
    return redux.legacy_createStore(
      reducer,
      state,
      enhancer ? (redux.compose(enhancer, probe) as redux.StoreEnhancer) : probe,
    )
  }
  const plainStores = { createStore, legacy_createStore: createStore }

  return {
    libraries: {
      react,
      'react/jsx-runtime': jsx,
      'react-dom': reactDom,
      'react-dom/client': { ...client, createRoot, hydrateRoot: tracked(client.hydrateRoot) },
      redux: { ...redux, ...plainStores },
      'react-redux': reactRedux,
      '@reduxjs/toolkit': { ...toolkit, ...plainStores, configureStore },
      immer,
      clsx: { clsx, default: clsx },
    },
    probes: {
      // A frame has no address of its own to change.
      'react-router': ({ MemoryRouter, createMemoryRouter }) => ({
        BrowserRouter: MemoryRouter,
        HashRouter: MemoryRouter,
        createBrowserRouter: createMemoryRouter,
        createHashRouter: createMemoryRouter,
      }),
    },
    mount(component, element) {
      const app = react.createElement(component as react.ComponentType)
      createRoot(element).render(react.createElement(strictMode, null, app))
    },
    setStrict(isStrict, libraries) {
      libraries.react!.StrictMode = strictMode = isStrict ? react.StrictMode : react.Fragment
    },
    ownerStack,
    unmountAll() {
      for (const root of roots) root.unmount()
      roots = []
    },
  }
})
