import { configureStore, createSlice } from '@reduxjs/toolkit'
import type { PayloadAction } from '@reduxjs/toolkit'
import { Provider, useDispatch, useSelector } from 'react-redux'
import Summary from './Summary'

const bookingSlice = createSlice({
  name: 'booking',
  initialState: { seats: [] as string[] },
  reducers: {
    seatToggled(state, { payload: seat }: PayloadAction<string>) {
      if (state.seats.includes(seat)) {
        state.seats = state.seats.filter((taken) => taken !== seat)
      } else if (state.seats.length < 2) {
        state.seats.push(seat)
      }
    },
    cleared(state) {
      state.seats = []
    },
  },
})

const { seatToggled, cleared } = bookingSlice.actions

const store = configureStore({
  reducer: { booking: bookingSlice.reducer },
})

export type RootState = ReturnType<typeof store.getState>

function Seats() {
  const seats = useSelector((state: RootState) => state.booking.seats)
  const dispatch = useDispatch()

  return (
    <div className="row">
      {['A1', 'A2', 'A3'].map((seat) => (
        <button
          key={seat}
          aria-pressed={seats.includes(seat)}
          onClick={() => dispatch(seatToggled(seat))}
        >
          {seat}
        </button>
      ))}
      <button onClick={() => dispatch(cleared())}>Clear</button>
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
