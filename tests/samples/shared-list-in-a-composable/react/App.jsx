import { useTodos } from './useTodos'

export default function App() {
  const { todos, add, toggle } = useTodos()

  function addTwo() {
    add('Shop')
    add('Cook')
  }

  return (
    <>
      <button onClick={addTwo}>Add two</button>
      {todos.map((todo) => (
        <button key={todo.title} onClick={() => toggle(todo)}>
          {todo.title} {todo.done ? 'done' : 'open'}
        </button>
      ))}
    </>
  )
}
