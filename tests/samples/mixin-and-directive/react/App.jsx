import { useCounting } from './counting'

const vFocus = (element) => {
  if (!element) return
  element.focus()
}

export default function App() {
  const { count, twice, increment } = useCounting()

  return (
    <>
      <input aria-label="Search" ref={vFocus} />
      <button onClick={increment}>Add</button>
      <p>
        {count} and {twice}
      </p>
    </>
  )
}
