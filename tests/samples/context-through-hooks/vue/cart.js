import { inject, provide, ref } from 'vue'

const cartKey = Symbol()

export function provideCart() {
  const count = ref(0)
  provide(cartKey, { count, add: () => count.value++ })
}

export function useCart() {
  const cart = inject(cartKey)
  if (!cart) throw new Error('No cart is provided')
  return cart
}
