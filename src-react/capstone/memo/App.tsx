import { useCallback } from 'react'
import {
  selectCanUndo,
  selectTasks,
  taskAdded,
  taskRemoved,
  taskRenamed,
  taskToggled,
  undone,
} from 'vue-react-tandem/tasks'
import TaskForm from '../form/TaskForm'
import {
  loadTasks,
  useAppDispatch,
  useAppSelector,
} from '../thunk/store'
import TaskItem from './TaskItem'

export default function App() {
  const dispatch = useAppDispatch()
  const tasks = useAppSelector(selectTasks)
  const canUndo = useAppSelector(selectCanUndo)
  const load = useAppSelector((state) => state.load)
  const left = tasks.filter((task) => !task.completed).length

  const toggle = useCallback(
    (id: string) => dispatch(taskToggled(id)),
    [dispatch],
  )
  const rename = useCallback(
    (id: string, title: string) => dispatch(taskRenamed(id, title)),
    [dispatch],
  )
  const remove = useCallback(
    (id: string) => dispatch(taskRemoved(id)),
    [dispatch],
  )

  return (
    <>
      <h1>Tasks</h1>
      <TaskForm onAdd={(title) => dispatch(taskAdded(title))} />
      <ul>
        {tasks.map((task) => (
          <TaskItem
            key={task.id}
            task={task}
            onToggle={toggle}
            onRename={rename}
            onRemove={remove}
          />
        ))}
      </ul>
      <div className="row">
        <p>{left} left</p>
        <button disabled={!canUndo} onClick={() => dispatch(undone())}>
          Undo
        </button>
        <button onClick={() => dispatch(loadTasks())}>Load</button>
      </div>
      {load.status === 'loading' && <p>Loading…</p>}
      {load.status === 'failed' && <p role="alert">{load.message}</p>}
    </>
  )
}
