import type { RouteLocationRaw } from 'vue-router'

export const to: RouteLocationRaw = {
  path: '/users',
  query: { page: 2 },
}
