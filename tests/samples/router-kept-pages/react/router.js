import { createBrowserRouter } from 'react-router'
import Draft from './Draft'
import Item from './Item'
import App from './App'

export default createBrowserRouter([
  {
    Component: App,
    children: [
      { path: '/', Component: Draft },
      { path: '/items/:id', Component: Item },
      { path: '*', element: null },
    ],
  },
])
