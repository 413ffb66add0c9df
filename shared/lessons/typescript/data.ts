export interface Fruit {
  id: number
  name: string
  price: number
}

export const FRUIT: Fruit[] = [
  { id: 1, name: 'Apple', price: 2 },
  { id: 2, name: 'Pear', price: 3 },
  { id: 3, name: 'Fig', price: 5 },
]

export function costOf(basket: Fruit[]) {
  return basket.reduce((sum, { price }) => sum + price, 0)
}

export interface Room {
  name: string
  price: number
}

export const DAY_PASS: Room = { name: 'Day pass', price: 20 }
export const SINGLE: Room = { name: 'Single', price: 80 }
export const ROOMS = [DAY_PASS, SINGLE, { name: 'Suite', price: 200 }]
