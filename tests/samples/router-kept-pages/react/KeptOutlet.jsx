import { Activity, useState } from 'react'
import { useMatches, useOutlet } from 'react-router'

/** An outlet whose pages keep their state: one that is left is hidden, and not removed. */
export function KeptOutlet() {
  const outlet = useOutlet()
  const current = useMatches().at(-1).id
  const [pages, setPages] = useState({})
  if (!(current in pages)) setPages({ ...pages, [current]: outlet })

  return Object.entries(pages).map(([id, page]) => (
    <Activity key={id} mode={id === current ? 'visible' : 'hidden'}>
      {id === current ? outlet : page}
    </Activity>
  ))
}
