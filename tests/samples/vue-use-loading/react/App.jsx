import { useEffect, useState } from 'react'
import { useTally } from './tally'

const get = async (path) => (await fetch(path)).json()

export default function App() {
  const { page, next } = useTally()
  const [rows, setRows] = useState([])

  useEffect(() => {
    let isStale = false
    async function run() {
      const value = await get(`/rows/${page}`)
      if (!isStale) setRows(value)
    }
    run()
    return () => {
      isStale = true
    }
  }, [page])

  const [users, setUsers] = useState([])
  const [isLoading, setIsLoading] = useState(true)

  useEffect(() => {
    let ignore = false
    async function load() {
      try {
        const data = await get('/users')
        if (!ignore) setUsers(data)
      } catch (reason) {
        reportError(reason)
      }
      if (!ignore) setIsLoading(false)
    }
    load()
    return () => {
      ignore = true
    }
  }, [])

  return (
    <>
      <button onClick={next}>Next</button>
      {rows.map((row) => (
        <p key={row.id}>{row.name}</p>
      ))}
      <p>{isLoading ? 'Loading' : users[0].name}</p>
    </>
  )
}
