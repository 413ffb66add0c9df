import { useRef, useState } from 'react'
import TodoRow from './TodoRow'

export default function App() {
  const [todos, setTodos] = useState([
    { id: 1, done: false },
    { id: 2, done: false },
  ])
  const latestTodos = useRef(todos)

  function toggle(todo) {
    latestTodos.current = latestTodos.current.map((item) =>
      item.id === todo.id ? { ...item, done: !item.done } : item,
    )
    setTodos(latestTodos.current)
  }

  const countDone = () => latestTodos.current.filter((todo) => todo.done).length

  return todos.map((todo) => (
    <TodoRow key={todo.id} todo={todo} toggle={toggle} countDone={countDone} />
  ))
}
