import { useTally } from './useTally'

export default function App() {
  const { count, isEven, add } = useTally(2)

  return (
    <>
      <button onClick={add}>Add</button>
      <p>
        {count} is {isEven ? 'even' : 'odd'}
      </p>
    </>
  )
}
