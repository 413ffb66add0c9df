import { usePlayerDispatch } from './player'

export default function Controls() {
  const dispatch = usePlayerDispatch()

  return (
    <div className="row">
      <button onClick={() => dispatch({ type: 'turned', by: -1 })}>
        Quieter
      </button>
      <button onClick={() => dispatch({ type: 'turned', by: 1 })}>
        Louder
      </button>
      <button onClick={() => dispatch({ type: 'skipped' })}>
        Next track
      </button>
    </div>
  )
}
