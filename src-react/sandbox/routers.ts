// A frame has no address of its own to change, so every router keeps its history in memory.
import { createElement, useLayoutEffect } from 'react'
import type * as ReactRouter from 'react-router'
import type { Exports } from '../../shared/sandbox/frame/libraries'

const pathOf = ({ pathname, search, hash }: ReactRouter.Path): string => pathname + search + hash

/** `follow` is given a function that says where the latest router is. */
export function memoryRouters(exports: Exports, follow: (address: () => string) => void): Exports {
  const library = exports as unknown as typeof ReactRouter
  const { MemoryRouter, useLocation } = library

  function Address(): null {
    const location = useLocation()
    useLayoutEffect(() => follow(() => pathOf(location)), [location])
    return null
  }
  const Followed = ({ children, ...props }: ReactRouter.MemoryRouterProps) =>
    createElement(MemoryRouter, props, children, createElement(Address))
  // A lesson's trimmed pack holds only the names that the lesson imports.
  const Router = 'useLocation' in exports ? Followed : MemoryRouter

  const createRouter: typeof library.createMemoryRouter = (...args) => {
    const router = library.createMemoryRouter(...args)
    follow(() => pathOf(router.state.location))
    return router
  }

  return {
    BrowserRouter: Router,
    HashRouter: Router,
    MemoryRouter: Router,
    createBrowserRouter: createRouter,
    createHashRouter: createRouter,
    createMemoryRouter: createRouter,
  }
}
