import { configureStore, createSlice } from '@reduxjs/toolkit'
import { Provider } from 'react-redux'
import Summary from './Summary'

const bookingSlice = createSlice({
  name: 'booking',
  initialState: { seats: [] as string[] },
  reducers: {},
})

const store = configureStore({
  reducer: { booking: bookingSlice.reducer },
})

export type RootState = ReturnType<typeof store.getState>

function Seats() {
  return (
    <div className="row">
      {['A1', 'A2', 'A3'].map((seat) => (
        <button key={seat}>{seat}</button>
      ))}
      <button>Clear</button>
    </div>
  )
}

export default function App() {
  return (
    <Provider store={store}>
      <Seats />
      <Summary />
    </Provider>
  )
}
