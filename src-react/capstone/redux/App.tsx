import {
  selectCanUndo,
  selectTasks,
  taskAdded,
  taskRemoved,
  taskRenamed,
  taskToggled,
  undone,
} from 'vue-react-tandem/tasks'
import TaskItem from '../editing/TaskItem'
import TaskForm from '../form/TaskForm'
import { useAppDispatch, useAppSelector } from './store'

export default function App() {
  const dispatch = useAppDispatch()
  const tasks = useAppSelector(selectTasks)
  const canUndo = useAppSelector(selectCanUndo)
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
        <button disabled={!canUndo} onClick={() => dispatch(undone())}>
          Undo
        </button>
      </div>
    </>
  )
}
