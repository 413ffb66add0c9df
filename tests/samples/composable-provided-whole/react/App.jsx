import TodoList from './TodoList'
import { useTodos } from './useTodos'
import { TodosContext } from './contexts'

export default function App() {
  const { titles, add } = useTodos()

  return (
    <TodosContext value={{ titles, add }}>
      <TodoList />
    </TodosContext>
  )
}
