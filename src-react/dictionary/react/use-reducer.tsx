import { useReducer } from 'react'

function reducer(count: number, action: 'increment' | 'reset') {
  return action === 'increment' ? count + 1 : 0
}

export function Counter() {
  const [count, dispatch] = useReducer(reducer, 0)

  return <button onClick={() => dispatch('increment')}>{count}</button>
}
