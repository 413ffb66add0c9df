import type { StoreState } from 'pinia'
import type { useCartStore } from '../parts/cart'

export type Cart = StoreState<ReturnType<typeof useCartStore>>
