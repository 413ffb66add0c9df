import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'
import { useState } from 'react'
import { Provider } from 'react-redux'

interface Planet {
  id: number
  name: string
}

const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  endpoints: (build) => ({
    searchPlanets: build.query<Planet[], string>({
      query: (q) => ({ url: 'planets', params: { q } }),
    }),
  }),
})

const { useSearchPlanetsQuery } = api

function Search() {
  const [text, setText] = useState('')
  const { currentData, isFetching, isError } = useSearchPlanetsQuery(
    text,
    { skip: text === '' },
  )

  return (
    <>
      <label>
        Planet
        <input value={text} onChange={(e) => setText(e.target.value)} />
      </label>
      {isFetching && <p>Searching…</p>}
      {isError && <p role="alert">Could not search</p>}
      <ul>
        {currentData?.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </>
  )
}

const store = configureStore({
  reducer: { [api.reducerPath]: api.reducer },
  middleware: (getDefault) => getDefault().concat(api.middleware),
})

export default function App() {
  return (
    <Provider store={store}>
      <Search />
    </Provider>
  )
}
