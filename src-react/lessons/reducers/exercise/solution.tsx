import { useReducer } from 'react'

interface Queue {
  issued: number
  waiting: number[]
  serving?: number
}

type Action = { type: 'ticketTaken' } | { type: 'nextServed' }

function queueReducer(queue: Queue, action: Action): Queue {
  switch (action.type) {
    case 'ticketTaken': {
      const issued = queue.issued + 1
      return { ...queue, issued, waiting: [...queue.waiting, issued] }
    }
    case 'nextServed': {
      const [first, ...rest] = queue.waiting
      return first === undefined
        ? queue
        : { ...queue, serving: first, waiting: rest }
    }
  }
}

export default function App() {
  const [queue, dispatch] = useReducer(queueReducer, {
    issued: 0,
    waiting: [],
  })

  return (
    <>
      <h2>Serving: {queue.serving ?? 'nobody'}</h2>
      <p>Waiting: {queue.waiting.join(', ') || 'nobody'}</p>
      <div className="row">
        <button onClick={() => dispatch({ type: 'ticketTaken' })}>
          Take a ticket
        </button>
        <button onClick={() => dispatch({ type: 'nextServed' })}>
          Serve next
        </button>
      </div>
    </>
  )
}
