import type { RouteObject } from 'react-router'

export const route: RouteObject = {
  path: '/chart',
  async lazy() {
    const { default: Chart } = await import('../parts/Chart')
    return { Component: Chart }
  },
}
