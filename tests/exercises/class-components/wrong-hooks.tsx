import { useEffect, useState } from 'react'

export default function Tour() {
  const [route, setRoute] = useState([])

  useEffect(() => {
    fetch('/api/planets')
      .then((response) => response.json())
      .then(setRoute)
  }, [])

  return (
    <div>
      Now at <b>{route[0]?.name ?? '…'}</b>{' '}
      <button onClick={() => setRoute([...route.slice(1), route[0]])}>Fly on</button>
    </div>
  )
}
