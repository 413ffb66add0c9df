import { toast } from 'react-toastify'
import Notice from './Notice'

function greet() {
  toast.info(<Notice name="Ann" />, { autoClose: false })
}

export default function App() {
  return (
    <>
      <button onClick={() => toast.success('Saved', { autoClose: 9000 })}>
        Save
      </button>
      <button onClick={greet}>Greet</button>
    </>
  )
}
