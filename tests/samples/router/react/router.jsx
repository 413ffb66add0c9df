import { createBrowserRouter, Navigate, useParams } from 'react-router'
import Book from './Book'
import Shelf from './Shelf'
import App from './App'
import { isShown, routeAt, routerCreated, sendTo } from './navigation'

function BookRoute() {
  const params = useParams()

  return <Book id={params.id} />
}

export const router = createBrowserRouter([
  {
    Component: App,
    children: [
      {
        middleware: [routerCreated, beforeEach],
        HydrateFallback: () => null,
        children: [
          {
            path: '/',
            element: <Navigate to="/books" replace />,
            handle: { isRedirect: true },
          },
          { path: '/books', id: 'shelf', Component: Shelf },
          { path: '/books/:id', id: 'book', Component: BookRoute },
          {
            path: '/old/:id',
            Component: Book,
            middleware: [
              ({ request }) => {
                if (isShown(request)) return
                const to = routeAt(new URL(request.url))
                throw sendTo(`/books/${to.params.id}`, request)
              },
            ],
          },
          { path: '/staff', Component: Shelf, handle: { isPrivate: true } },
          { path: '*', element: null },
        ],
      },
    ],
  },
])

function beforeEach({ request }) {
  if (isShown(request)) return
  const to = routeAt(new URL(request.url))
  if (to.meta.isRedirect) return
  if (to.meta.isPrivate) throw sendTo('/books?sort=denied', request)
}
