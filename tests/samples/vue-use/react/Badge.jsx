import { useStored } from './hooks/useStored'

export default function Badge({ text, onTextChange }) {
  function setText(value) {
    onTextChange?.(value)
  }

  const [visits] = useStored('visits', 0)

  return (
    <>
      <input
        value={text ?? ''}
        onChange={(event) => setText(event.target.value)}
        aria-label="Search"
      />
      <p>{visits} visits</p>
    </>
  )
}
