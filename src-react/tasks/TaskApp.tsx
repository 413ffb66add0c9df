import { useCallback, type ReactNode } from 'react'
import * as shared from '../../shared/tasks'
import type { Direction } from '../../shared/tasks'
import { allowFileDrop, takeDroppedFiles } from '../../shared/tasks/backup/files'
import { emptyMessage } from '../../shared/tasks/labels'
import { cancelLoad, exportTasks, importFiles, loadSamples } from './store'
import { selectTotals, selectVisibleTasks, useAppDispatch, useAppSelector } from './store'
import { TaskFilters } from './TaskFilters'
import { TaskFooter } from './TaskFooter'
import { TaskList } from './TaskList'
import { TaskLoader } from './TaskLoader'
import { TaskManager } from './TaskManager'
import { TaskNotices } from './TaskNotices'
import { TaskSearch } from './TaskSearch'
import { TaskToolbar } from './TaskToolbar'

// The only component that knows the store. The rest take props, some of which are callbacks.
export function TaskApp(): ReactNode {
  const dispatch = useAppDispatch()
  const totals = useAppSelector(selectTotals)
  const visibleTasks = useAppSelector(selectVisibleTasks)
  const canUndo = useAppSelector(shared.selectCanUndo)
  const canRedo = useAppSelector(shared.selectCanRedo)
  const filter = useAppSelector(shared.selectFilter)
  const search = useAppSelector(shared.selectSearch)
  const theme = useAppSelector((state) => state.theme)
  const network = useAppSelector((state) => state.network)
  const load = useAppSelector((state) => state.load)
  const notice = useAppSelector((state) => state.notice)
  const storage = useAppSelector((state) => state.storage)

  // These reach the memoised rows, so they must be the same functions on every render.
  const toggleTask = useCallback((id: string) => dispatch(shared.taskToggled(id)), [dispatch])
  const removeTask = useCallback((id: string) => dispatch(shared.taskRemoved(id)), [dispatch])
  const renameTask = useCallback(
    (id: string, title: string) => dispatch(shared.taskRenamed(id, title)),
    [dispatch],
  )
  const moveTask = useCallback(
    (id: string, direction: Direction) => dispatch(shared.taskMoved(id, direction)),
    [dispatch],
  )

  return (
    <div
      className="task-app"
      data-theme={theme}
      onDragOver={allowFileDrop}
      onDrop={(event) => dispatch(importFiles(takeDroppedFiles(event)))}
    >
      <TaskManager totals={totals} onAdd={(title) => dispatch(shared.taskAdded(title))} />

      {totals.total > 0 && (
        <div className="main">
          <input
            className="toggle-all"
            type="checkbox"
            aria-label="Mark all as complete"
            title="Mark all as complete"
            checked={totals.active === 0}
            onChange={() => dispatch(shared.allToggled(totals.active > 0))}
          />
          <TaskSearch value={search} onChange={(value) => dispatch(shared.searchChanged(value))} />
          <TaskList
            tasks={visibleTasks}
            onToggle={toggleTask}
            onRename={renameTask}
            onMove={moveTask}
            onRemove={removeTask}
          />
        </div>
      )}
      {visibleTasks.length === 0 && (
        <p className="empty" role="status">
          {emptyMessage(totals.total, filter, search)}
        </p>
      )}
      {totals.total > 0 && (
        <TaskFooter totals={totals} onClearCompleted={() => dispatch(shared.completedCleared())}>
          <TaskFilters value={filter} onChange={(value) => dispatch(shared.filterChanged(value))} />
        </TaskFooter>
      )}

      <TaskToolbar
        canUndo={canUndo}
        canRedo={canRedo}
        theme={theme}
        onUndo={() => dispatch(shared.undone())}
        onRedo={() => dispatch(shared.redone())}
        onImport={(files) => dispatch(importFiles(files))}
        onExport={() => dispatch(exportTasks())}
        onThemeChange={(value) => dispatch(shared.themeChanged(value))}
      />
      <TaskLoader
        network={network}
        onNetworkChange={(value) => dispatch(shared.networkChanged(value))}
        load={load}
        onLoad={() => dispatch(loadSamples())}
        onCancel={() => dispatch(cancelLoad())}
        onGenerate={(count) => dispatch(shared.tasksGenerated(count))}
      />
      <TaskNotices
        notice={notice}
        storage={storage}
        onDismiss={() => dispatch(shared.noticeDismissed())}
        onExport={() => dispatch(exportTasks())}
        onDiscardOriginal={() => dispatch(shared.originalDiscarded())}
      />
    </div>
  )
}
