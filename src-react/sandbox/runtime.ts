// The script that a React frame runs. The hook comes first, because react-dom looks for it once.
import '../trace/hook'
import { clsx } from 'clsx'
import * as react from 'react'
import * as reactDom from 'react-dom'
import * as client from 'react-dom/client'
import * as jsxRuntime from 'react/jsx-runtime'
import type { AppRouter, Runtime, RuntimeContext } from '../../shared/sandbox/frame/runtime'
import { patchRuntime, probeCallbacks } from '../trace/callbacks'
import type { NameOf } from '../trace/fiber'
import { probeFields } from '../trace/fields'
import { probeRenders } from '../trace/renders'
import { noteObjectChildren, ownerStack } from './blame'
import { memoryRouters } from './routers'
import { probeStores } from './stores'

type Create<T> = (...args: never[]) => T

export function createRuntime({ record, ownName }: RuntimeContext): Runtime {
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
  let router: (() => AppRouter) | undefined
  function tracked<F extends Create<client.Root>>(create: F): F {
    return ((...args) => roots[roots.push(create(...args)) - 1]) as F
  }
  const createRoot = tracked(client.createRoot)

  return {
    libraries: {
      react,
      'react/jsx-runtime': jsx,
      'react-dom': reactDom,
      'react-dom/client': { ...client, createRoot, hydrateRoot: tracked(client.hydrateRoot) },
      clsx: { clsx, default: clsx },
    },
    probes: {
      redux: (exports) => probeStores(exports, record),
      '@reduxjs/toolkit': (exports) => probeStores(exports, record),
      'react-router': (exports) => memoryRouters(exports, (latest) => (router = latest)),
    },
    mount(component, element) {
      const app = react.createElement(component as react.ComponentType)
      createRoot(element).render(react.createElement(strictMode, null, app))
    },
    setStrict(isStrict, libraries) {
      libraries.react!.StrictMode = strictMode = isStrict ? react.StrictMode : react.Fragment
    },
    ownerStack,
    router: () => router?.(),
    unmountAll() {
      for (const root of roots) root.unmount()
      roots = []
    },
  }
}
