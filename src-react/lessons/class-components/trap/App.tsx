import { useState } from 'react'

export default function App() {
  const [state, setState] = useState({ page: 1, isLarge: false })
  const { page, isLarge } = state

  function toggle() {
    // Wrong: this is the whole new state, with no page.
    // @ts-expect-error The page is left out on purpose.
    setState({ isLarge: !isLarge })
  }

  function turn() {
    setState({ ...state, page: page + 1 })
  }

  return (
    <>
      <p className="card" style={{ fontSize: isLarge ? 24 : 14 }}>
        Page {page}
      </p>
      <label>
        <input type="checkbox" checked={isLarge} onChange={toggle} />
        Large print
      </label>
      <button onClick={turn}>Turn the page</button>
    </>
  )
}
