import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import {
  createMemoryRouter,
  redirect,
  useLoaderData,
  type LoaderFunctionArgs,
} from 'react-router'
import { RouterProvider } from 'react-router/dom'
import Layout from './Layout'
import { searchPlanets } from '../../../../shared/lessons/routing/search'

function loader({ request }: LoaderFunctionArgs) {
  const { searchParams } = new URL(request.url)
  return searchPlanets(searchParams.get('q') ?? '')
}

function Planets() {
  const names = useLoaderData<typeof loader>()

  return (
    <ul>
      {names.map((name) => (
        <li key={name}>{name}</li>
      ))}
    </ul>
  )
}

const router = createMemoryRouter([
  {
    path: '/',
    Component: Layout,
    children: [
      { index: true, element: <p>Pick a link.</p> },
      {
        path: 'planets',
        Component: Planets,
        loader,
        errorElement: <p>Could not load</p>,
      },
      { path: 'worlds', loader: () => redirect('/planets') },
      { path: '*', element: <p>No such page</p> },
    ],
  },
])

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
)
