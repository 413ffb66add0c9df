import { redirect, type RouteObject } from 'react-router'

export const route: RouteObject = {
  path: '/home',
  loader: () => redirect('/'),
}
