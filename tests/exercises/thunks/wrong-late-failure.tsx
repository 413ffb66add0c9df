import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { CHOICES, getPlanet, type Planet } from '../../../shared/lessons/thunks/planets'

const initialState = {
  chosenId: null as number | null,
  planet: null as Planet | null,
  status: 'idle' as 'idle' | 'loading' | 'failed',
}

const choose = createAsyncThunk('planet/choose', getPlanet)

const planetSlice = createSlice({
  name: 'planet',
  initialState,
  reducers: {},
  extraReducers(builder) {
    builder
      .addCase(choose.pending, (state, action) => {
        state.chosenId = action.meta.arg
        state.status = 'loading'
      })
      .addCase(choose.fulfilled, (state, action) => {
        if (action.meta.arg !== state.chosenId) return
        state.planet = action.payload
        state.status = 'idle'
      })
      .addCase(choose.rejected, (state) => {
        state.status = 'failed'
      })
  },
})

const store = configureStore({ reducer: planetSlice.reducer })

type RootState = ReturnType<typeof store.getState>

function Planets() {
  const planet = useSelector((state: RootState) => state.planet)
  const status = useSelector((state: RootState) => state.status)
  const dispatch = useDispatch<typeof store.dispatch>()

  return (
    <>
      <div className="row">
        {CHOICES.map(({ id, name }) => (
          <button key={id} onClick={() => dispatch(choose(id))}>
            {name}
          </button>
        ))}
      </div>
      {status === 'loading' && <p>Loading…</p>}
      {status === 'failed' && <p role="alert">Could not load the planet</p>}
      {status === 'idle' && planet && (
        <p>
          A year on {planet.name} lasts {planet.daysInYear} days
        </p>
      )}
    </>
  )
}

export default function App() {
  return (
    <Provider store={store}>
      <Planets />
    </Provider>
  )
}
