import { Navigate, type RouteObject } from 'react-router'

export const route: RouteObject = {
  path: '/home',
  element: <Navigate to="/" replace />,
}
