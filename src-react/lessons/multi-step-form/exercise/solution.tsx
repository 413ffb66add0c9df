import { useReducer, type SubmitEvent } from 'react'

interface State {
  step: 'asking' | 'welcome' | 'locked'
  code: string
  triesLeft: number
}

type Action = { type: 'typed'; code: string } | { type: 'submitted' }

const START: State = { step: 'asking', code: '', triesLeft: 3 }

function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'typed':
      return { ...state, code: action.code }
    case 'submitted': {
      if (state.code === '2468') return { ...state, step: 'welcome' }
      const triesLeft = state.triesLeft - 1
      return {
        ...state,
        triesLeft,
        step: triesLeft === 0 ? 'locked' : 'asking',
      }
    }
  }
}

export default function App() {
  const [state, dispatch] = useReducer(reducer, START)

  function verify(event: SubmitEvent) {
    event.preventDefault()
    dispatch({ type: 'submitted' })
  }

  if (state.step === 'welcome') return <h2>Welcome</h2>
  if (state.step === 'locked') return <h2>Locked</h2>

  return (
    <form onSubmit={verify}>
      <label>
        Code
        <input
          value={state.code}
          onChange={(event) =>
            dispatch({ type: 'typed', code: event.target.value })
          }
        />
      </label>
      <p>Tries left: {state.triesLeft}</p>
      <button>Verify</button>
    </form>
  )
}
