import { createPinia, setActivePinia } from 'pinia'
import { useCartStore } from '../parts/cart'

setActivePinia(createPinia())
useCartStore().add('tea')
