import type { RouteParams } from 'vue-router'

export const idOf = (params: RouteParams) => params.id
