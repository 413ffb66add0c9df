import { createSlice } from '@reduxjs/toolkit'
import { saveChanges, withSaved } from './persist'

const initialState = { items: [], isOpen: false }

export const cartSlice = createSlice({
  name: 'cart',
  initialState: withSaved(initialState, 'shop-cart'),
  reducers: {
    itemAdded(state, { payload: name }) {
      state.items.push(name)
    },
    isOpenChanged(state, { payload: value }) {
      state.isOpen = value
    },
    cartReset: () => initialState,
  },
})

export const { itemAdded, isOpenChanged, cartReset } = cartSlice.actions

export const selectItems = (state) => state.cart.items
export const selectIsOpen = (state) => state.cart.isOpen

export function startCart(store) {
  saveChanges(store, 'cart', { key: 'shop-cart', fields: ['items'] })
}
