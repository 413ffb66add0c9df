import { toast, ToastContainer } from 'react-toastify'

export function App() {
  return (
    <>
      <button
        onClick={() => toast.success('Saved', { autoClose: 2000 })}
      >
        Save
      </button>
      <ToastContainer closeOnClick />
    </>
  )
}
