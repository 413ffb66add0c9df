import { createBrowserRouter } from 'react-router'
import Page from './Page'
import App from './App'

export default createBrowserRouter([
  {
    Component: App,
    children: [
      { path: '/:page?', Component: Page },
      { path: '*', element: null },
    ],
  },
])
