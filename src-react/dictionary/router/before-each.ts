import { redirect, type RouteObject } from 'react-router'
import { isSignedIn } from '../parts/api'
import { Profile } from '../parts/components'

function requireUser() {
  if (!isSignedIn()) throw redirect('/login')
}

export const route: RouteObject = {
  middleware: [requireUser],
  children: [{ path: '/profile', Component: Profile }],
}
