import type { NavigationGuard } from 'vue-router'

export const log: NavigationGuard = (to) => console.log(to.path)
