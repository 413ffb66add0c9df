import { createNextState, current } from '@reduxjs/toolkit'

export function add(cart: { items: string[] }) {
  return createNextState(cart, (draft) => {
    draft.items.push('tea')
    console.log(current(draft))
  })
}
