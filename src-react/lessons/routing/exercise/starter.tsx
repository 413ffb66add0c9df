import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createMemoryRouter } from 'react-router'
import { RouterProvider } from 'react-router/dom'
import Layout from './Layout'
// eslint-disable-next-line @typescript-eslint/no-unused-vars
import { searchPlanets } from '../../../../shared/lessons/routing/search'

const router = createMemoryRouter([
  {
    path: '/',
    Component: Layout,
    children: [{ index: true, element: <p>Pick a link.</p> }],
  },
])

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
)
