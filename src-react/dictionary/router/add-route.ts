import { createBrowserRouter } from 'react-router'
import { Home, Profile } from '../parts/components'

export const router = createBrowserRouter(
  [{ path: '/', Component: Home }],
  {
    patchRoutesOnNavigation({ path, patch }) {
      if (path === '/profile')
        patch(null, [{ path, Component: Profile }])
    },
  },
)
