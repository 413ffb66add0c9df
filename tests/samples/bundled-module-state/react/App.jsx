import Counter from './Counter'
import store, { useSharedStore } from './store'

export default function App() {
  const count = useSharedStore((state) => state.count)
  useSharedStore()
  const squared = store.getters.squared

  return (
    <>
      <Counter />
      <p>
        {count} squared is {squared()}
      </p>
    </>
  )
}
