import { useEffect, useState } from 'react'

function Year({ id }) {
  const [reply, setReply] = useState(null)

  useEffect(() => {
    let isCurrent = true
    fetch(`/api/planets/${id}`)
      .then((response) => response.json())
      .then((body) => isCurrent && setReply(body))
    return () => {
      isCurrent = false
    }
  }, [id])

  if (!reply) return <i>Loading...</i>
  if (reply.error) return <b>Could not load</b>
  return (
    <div>
      A year on <b>{reply.name}</b> lasts {reply.daysInYear} days.
    </div>
  )
}

export default function Guide() {
  const [id, setId] = useState(2)
  return (
    <div>
      <select aria-label="Planet" value={id} onChange={(event) => setId(+event.target.value)}>
        <option value={2}>Venus</option>
        <option value={4}>Mars</option>
        <option value={5}>Jupiter</option>
      </select>
      <Year key={id} id={id} />
    </div>
  )
}
