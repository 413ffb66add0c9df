import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createMemoryRouter } from 'react-router'
import { RouterProvider } from 'react-router/dom'
import App from './App'
import RequireSignIn from './RequireSignIn'
import SignIn from './SignIn'

const router = createMemoryRouter([
  {
    path: '/',
    Component: App,
    children: [
      { index: true, element: <p>Welcome</p> },
      { path: 'sign-in', Component: SignIn },
      {
        Component: RequireSignIn,
        children: [{ path: 'account', element: <p>Your account</p> }],
      },
    ],
  },
])

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
)
