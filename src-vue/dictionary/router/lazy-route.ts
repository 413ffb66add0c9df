import type { RouteRecordRaw } from 'vue-router'

export const route: RouteRecordRaw = {
  path: '/chart',
  component: () => import('../parts/Chart.vue'),
}
