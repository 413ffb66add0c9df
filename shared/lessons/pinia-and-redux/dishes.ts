export const DISHES = ['Pizza', 'Noodles', 'Salad'] as const

export type Dish = (typeof DISHES)[number]

export function noVotes(): Record<Dish, number> {
  return { Pizza: 0, Noodles: 0, Salad: 0 }
}
