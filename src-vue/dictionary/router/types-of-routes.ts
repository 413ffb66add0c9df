import type { RouteRecordRaw } from 'vue-router'
import Home from '../parts/Home.vue'

export const routes: RouteRecordRaw[] = [{ path: '/', component: Home }]
