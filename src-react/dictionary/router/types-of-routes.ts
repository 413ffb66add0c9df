import type { RouteObject } from 'react-router'
import { Home } from '../parts/components'

export const routes: RouteObject[] = [{ path: '/', Component: Home }]
