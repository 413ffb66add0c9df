import { redirect, replace, type RouteObject } from 'react-router'
import { isSignedIn } from '../parts/api'
import { Profile } from '../parts/components'

function requireUser({ request }: { request: Request }) {
  if (isSignedIn()) return
  const isOpened = new URL(request.url).pathname === location.pathname
  throw isOpened ? replace('/login') : redirect('/login')
}

export const route: RouteObject = {
  middleware: [requireUser],
  children: [{ path: '/profile', Component: Profile }],
}
