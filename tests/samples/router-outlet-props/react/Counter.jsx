export default function Counter({ count, onAdd }) {
  return <button onClick={() => onAdd?.(2)}>Add to {count}</button>
}
