import { reactive } from 'vue'

interface Line {
  name: string
  quantity: number
}

export function useCart() {
  const cart = reactive<Line[]>([])

  function add(name: string) {
    console.log('added', name)
    const line = cart.find((line) => line.name === name)
    if (line) line.quantity++
    else cart.push({ name, quantity: 1 })
  }

  function remove(name: string) {
    console.log('removed', name)
    const line = cart.find((line) => line.name === name)
    if (!line) return
    line.quantity--
    if (line.quantity === 0) cart.splice(cart.indexOf(line), 1)
  }

  return { cart, add, remove }
}
