import { createMemoryRouter } from 'react-router'
import Settings from './Settings'
import App from './App'

export const router = createMemoryRouter([
  {
    Component: App,
    children: [
      { path: '/', Component: Settings },
      { path: '*', element: null },
    ],
  },
])
