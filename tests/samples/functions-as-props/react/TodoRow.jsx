export default function TodoRow({ todo, toggle, countDone }) {
  function press() {
    toggle(todo)
    document.title = `${countDone()} done`
  }

  return (
    <button onClick={press}>
      {todo.id} is {todo.done ? 'done' : 'open'}
    </button>
  )
}
