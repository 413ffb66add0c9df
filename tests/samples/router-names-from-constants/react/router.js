import { createBrowserRouter } from 'react-router'
import Page from './Page'
import { PAGES } from './pages'
import App from './App'

export default createBrowserRouter([
  {
    Component: App,
    children: [
      { path: PAGES.home.path, id: PAGES.home.name, Component: Page },
      { path: PAGES.help.path, id: PAGES.help.name, Component: Page },
      { path: '*', element: null },
    ],
  },
])
