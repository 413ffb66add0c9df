import type { RouteObject } from 'react-router'
import { getUser } from '../parts/api'
import { Home } from '../parts/components'

export const route: RouteObject = {
  path: '/',
  Component: Home,
  loader: () => getUser('1'),
  HydrateFallback: () => <p>Loading…</p>,
}
