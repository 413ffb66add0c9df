import { useReducer, type SubmitEvent } from 'react'

interface State {
  step: 'asking' | 'welcome' | 'locked'
  code: string
  isCorrect: boolean
  triesLeft: number
}

type Action =
  | { type: 'typed'; code: string }
  | { type: 'checked' }
  | { type: 'moved'; step: State['step'] }

const START: State = {
  step: 'asking',
  code: '',
  isCorrect: false,
  triesLeft: 3,
}

function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'typed':
      return { ...state, code: action.code }
    case 'checked':
      if (state.code === '2468') return { ...state, isCorrect: true }
      return { ...state, triesLeft: state.triesLeft - 1 }
    case 'moved':
      return { ...state, step: action.step }
  }
}

export default function App() {
  const [state, dispatch] = useReducer(reducer, START)

  function verify(event: SubmitEvent) {
    event.preventDefault()
    dispatch({ type: 'checked' })
    if (state.isCorrect) dispatch({ type: 'moved', step: 'welcome' })
    else if (state.triesLeft === 0)
      dispatch({ type: 'moved', step: 'locked' })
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
