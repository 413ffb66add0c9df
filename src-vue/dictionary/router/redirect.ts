import type { RouteRecordRaw } from 'vue-router'

export const route: RouteRecordRaw = { path: '/home', redirect: '/' }
