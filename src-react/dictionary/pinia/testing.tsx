import { configureStore } from '@reduxjs/toolkit'
import { render } from '@testing-library/react'
import { Provider } from 'react-redux'
import { App } from '../parts/components'
import { cartSlice } from '../parts/store'

const store = configureStore({
  reducer: { cart: cartSlice.reducer },
  preloadedState: { cart: { items: ['tea'] } },
})

render(
  <Provider store={store}>
    <App />
  </Provider>,
)
