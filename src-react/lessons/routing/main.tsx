import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createMemoryRouter, redirect } from 'react-router'
import { RouterProvider } from 'react-router/dom'
import App from './App'
import Home from './Home'
import Planet, { loader } from './Planet'
import { session } from '../../../shared/lessons/routing/api'

function requireSignIn() {
  if (!session.isSignedIn) throw redirect('/')
}

const router = createMemoryRouter([
  {
    path: '/',
    Component: App,
    children: [
      { index: true, Component: Home },
      {
        path: 'planets',
        middleware: [requireSignIn],
        errorElement: <p role="alert">Could not load it.</p>,
        children: [{ path: ':id', Component: Planet, loader }],
      },
    ],
  },
])

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
)
