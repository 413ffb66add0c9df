import { useReducer } from 'react'

interface Queue {
  issued: number
  waiting: number[]
  serving?: number
}

type Action = { type: 'ticketTaken' } | { type: 'nextServed' }

function queueReducer(queue: Queue, action: Action): Queue {
  switch (action.type) {
    case 'ticketTaken':
      return queue
    case 'nextServed':
      return queue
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
