import { useCartStore } from '../parts/cart'

export function signOut() {
  useCartStore().$reset()
}
