import { toRaw } from 'vue'

export function add(cart: { items: string[] }) {
  cart.items.push('tea')
  console.log(toRaw(cart))
}
