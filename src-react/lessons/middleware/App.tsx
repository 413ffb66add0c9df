import { useDispatch, useSelector } from 'react-redux'
import type { RootState } from './store'
import { added } from './tune'
import { undone } from './undo'

export default function App({ onReopen }: { onReopen: () => void }) {
  const notes = useSelector((state: RootState) => state.present.notes)
  const dispatch = useDispatch()

  return (
    <>
      <h2>Tune: {notes.join(' ') || 'empty'}</h2>
      <div className="row">
        {['Do', 'Re', 'Mi', 'Fa', 'Sol'].map((note) => (
          <button key={note} onClick={() => dispatch(added(note))}>
            {note}
          </button>
        ))}
      </div>
      <div className="row">
        <button onClick={() => dispatch(undone())}>Undo</button>
        <button onClick={() => onReopen()}>Reopen</button>
      </div>
    </>
  )
}
