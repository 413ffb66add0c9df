import { configureStore } from '@reduxjs/toolkit'
import { Provider } from 'react-redux'
import { render } from '@testing-library/react'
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
