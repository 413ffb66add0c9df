import { useContext } from 'react'
import { TodosContext } from './contexts'

export default function TodoList() {
  const { titles, add } = useContext(TodosContext)

  return (
    <>
      <button onClick={() => add('Shop')}>Add</button>
      <p>To do: {titles.join()}</p>
    </>
  )
}
