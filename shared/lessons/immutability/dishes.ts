export interface Dish {
  name: string
  votes: number
}

export const DISHES: Dish[] = [
  { name: 'Soup', votes: 1 },
  { name: 'Tacos', votes: 0 },
  { name: 'Noodles', votes: 2 },
]
