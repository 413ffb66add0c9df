import { createPinia } from 'pinia'
import { useCartStore } from '../parts/cart'

export const cart = useCartStore(createPinia())
