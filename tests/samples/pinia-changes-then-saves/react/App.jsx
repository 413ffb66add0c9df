import { useState } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { store } from './store'
import {
  addTodo,
  finish,
  selectTodoById,
  selectTodos,
  todosChanged,
  toggleTodo,
} from './todos'

function AppContent() {
  const dispatch = useDispatch()
  const todos = useSelector(selectTodos)
  const todoById = useSelector(selectTodoById)
  const [firstFirst] = useState(() => todos.find((todo) => todo.id === 1))
  const first = todos.find((item) => item.id === firstFirst?.id) ?? firstFirst
  const second = todoById(2)

  return (
    <>
      <p>
        First is {first.done ? 'done' : 'open'}, second has {second.stars} stars
      </p>
      <button onClick={() => dispatch(addTodo('Cook'))}>Add</button>
      <button onClick={() => dispatch(toggleTodo(1))}>Toggle</button>
      <button onClick={() => dispatch(finish(1))}>Finish</button>
      <button
        onClick={() =>
          dispatch(
            todosChanged(
              todos.map((item) =>
                item === second ? { ...item, stars: second.stars + 1 } : item,
              ),
            ),
          )
        }
      >
        Star
      </button>
    </>
  )
}

export default function App() {
  return (
    <Provider store={store}>
      <AppContent />
    </Provider>
  )
}
