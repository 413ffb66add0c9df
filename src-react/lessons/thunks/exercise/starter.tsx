import { configureStore, createSlice } from '@reduxjs/toolkit'
import type { PayloadAction } from '@reduxjs/toolkit'
import { Provider, useDispatch, useSelector } from 'react-redux'
import {
  CHOICES,
  getPlanet,
  type Planet,
} from '../../../../shared/lessons/thunks/planets'

const initialState = {
  chosenId: null as number | null,
  planet: null as Planet | null,
  status: 'idle' as 'idle' | 'loading' | 'failed',
}

const planetSlice = createSlice({
  name: 'planet',
  initialState,
  reducers: {
    // @ts-expect-error A reducer cannot be async.
    async choose(state, { payload: id }: PayloadAction<number>) {
      state.chosenId = id
      state.status = 'loading'
      try {
        const planet = await getPlanet(id)
        if (id !== state.chosenId) return
        state.planet = planet
        state.status = 'idle'
      } catch {
        if (id === state.chosenId) state.status = 'failed'
      }
    },
  },
})

const { choose } = planetSlice.actions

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
          // @ts-expect-error The broken reducer leaves its action untyped.
          <button key={id} onClick={() => dispatch(choose(id))}>
            {name}
          </button>
        ))}
      </div>
      {status === 'loading' && <p>Loading…</p>}
      {status === 'failed' && (
        <p role="alert">Could not load the planet</p>
      )}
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
