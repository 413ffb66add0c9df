import { useReducer } from 'react'
import {
  initialState,
  selectCanUndo,
  tasksReducer,
  taskAdded,
  taskRemoved,
  taskRenamed,
  taskToggled,
  undone,
} from 'vue-react-tandem/tasks'
import { starters } from '../../../shared/capstone/markup/starters'
import TaskItem from '../editing/TaskItem'
import TaskForm from '../form/TaskForm'

export default function App() {
  const [state, dispatch] = useReducer(tasksReducer, {
    ...initialState,
    tasks: starters,
  })
  const { tasks } = state
  const left = tasks.filter((task) => !task.completed).length

  return (
    <>
      <h1>Tasks</h1>
      <TaskForm onAdd={(title) => dispatch(taskAdded(title))} />
      <ul>
        {tasks.map((task) => (
          <TaskItem
            key={task.id}
            task={task}
            onToggle={(id) => dispatch(taskToggled(id))}
            onRename={(id, title) => dispatch(taskRenamed(id, title))}
            onRemove={(id) => dispatch(taskRemoved(id))}
          />
        ))}
      </ul>
      <div className="row">
        <p>{left} left</p>
        <button
          disabled={!selectCanUndo(state)}
          onClick={() => dispatch(undone())}
        >
          Undo
        </button>
      </div>
    </>
  )
}
