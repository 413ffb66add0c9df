import { acceptHMRUpdate } from 'pinia'
import { useCartStore } from '../parts/cart'

if (import.meta.hot) {
  import.meta.hot.accept(acceptHMRUpdate(useCartStore, import.meta.hot))
}
