import store, { useSharedStore } from './store'

export default function Counter() {
  useSharedStore()
  const increase = store.methods.increase

  return <button onClick={increase}>Add</button>
}
