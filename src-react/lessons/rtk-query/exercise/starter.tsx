import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'
import { useState } from 'react'
import { Provider } from 'react-redux'

// eslint-disable-next-line @typescript-eslint/no-unused-vars
interface Planet {
  id: number
  name: string
}

const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  endpoints: () => ({}),
})

function Search() {
  const [text, setText] = useState('')

  return (
    <>
      <label>
        Planet
        <input value={text} onChange={(e) => setText(e.target.value)} />
      </label>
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
