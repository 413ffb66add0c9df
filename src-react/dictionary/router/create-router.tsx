import { createBrowserRouter } from 'react-router'
import { RouterProvider } from 'react-router/dom'
import { Home, Profile } from '../parts/components'

export const router = createBrowserRouter([
  { path: '/', Component: Home },
  { path: '/users/:id', Component: Profile },
])

export function Root() {
  return <RouterProvider router={router} />
}
