import { createRoot } from 'react-dom/client'
import {
  createMemoryRouter,
  createRoutesFromElements,
  Navigate,
  Route,
  RouterProvider,
  useLoaderData,
} from 'react-router'
import Layout from './Layout'

const load = ({ request }) => fetch(`/api/planets${new URL(request.url).search}`)

function List() {
  return (
    <ol>
      {useLoaderData().map(({ id, name }) => (
        <li key={id}>{name}</li>
      ))}
    </ol>
  )
}

const routes = createRoutesFromElements(
  <Route element={<Layout />}>
    <Route path="/" element={null} />
    <Route path="/planets" loader={load} element={<List />} />
    <Route path="/worlds" element={<Navigate to="/planets" replace />} />
    <Route path="*" element={<h2>No such page.</h2>} />
  </Route>,
)

createRoot(document.querySelector('#app')).render(
  <RouterProvider router={createMemoryRouter(routes)} />,
)
