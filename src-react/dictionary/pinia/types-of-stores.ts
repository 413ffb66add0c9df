import type { store } from '../parts/store'

export type Cart = ReturnType<typeof store.getState>['cart']
