import { useStored } from './hooks/useStored'

export default function Badge({ text, onTextChange }) {
  const [visits] = useStored('visits', 0)

  return (
    <>
      <input
        value={text ?? ''}
        onChange={(event) => onTextChange?.(event.target.value)}
        aria-label="Search"
      />
      <p>{visits} visits</p>
    </>
  )
}
