// A frame has no address of its own to change, so every router keeps its history in memory.
import { createElement, useLayoutEffect } from 'react'
import type * as ReactRouter from 'react-router'
import type { Exports } from '../../shared/sandbox/frame/libraries'
import type { AppRouter } from '../../shared/sandbox/frame/runtime'

const pathOf = ({ pathname, search, hash }: ReactRouter.Path): string => pathname + search + hash

/** `follow` is given a function that gives the latest router. */
export function memoryRouters(
  exports: Exports,
  follow: (router: () => AppRouter) => void,
): Exports {
  const library = exports as unknown as typeof ReactRouter
  const { MemoryRouter, useLocation, useNavigate } = library

  function Address(): null {
    const location = useLocation()
    const go = useNavigate() as AppRouter['go']
    useLayoutEffect(() => follow(() => ({ address: pathOf(location), go })), [location, go])
    return null
  }
  const Followed = ({ children, ...props }: ReactRouter.MemoryRouterProps) =>
    createElement(MemoryRouter, props, children, createElement(Address))
  // A lesson's trimmed pack holds only the names that the lesson imports.
  const Router = 'useLocation' in exports && 'useNavigate' in exports ? Followed : MemoryRouter

  const createRouter: typeof library.createMemoryRouter = (...args) => {
    const router = library.createMemoryRouter(...args)
    const go = router.navigate as AppRouter['go']
    follow(() => ({ address: pathOf(router.state.location), go }))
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
