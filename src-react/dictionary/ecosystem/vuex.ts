import {
  configureStore,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'

const cart = createSlice({
  name: 'cart',
  initialState: { items: [] as string[] },
  reducers: {
    added(state, action: PayloadAction<string>) {
      state.items.push(action.payload)
    },
  },
})

const { added } = cart.actions
const store = configureStore({ reducer: { cart: cart.reducer } })

// In a component, get dispatch from useDispatch.
store.dispatch(added('tea'))
