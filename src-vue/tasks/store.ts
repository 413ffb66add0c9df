import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import * as shared from '../../shared/tasks'
import type { Direction, Filter, Network, TaskAction, Theme } from '../../shared/tasks'
import { downloadBackup, readBackups } from '../../shared/tasks/backup/files'
import { abortFetch, fetchSamples } from '../../shared/tasks/samples'

export const useTasksStore = defineStore('tasks', ({ action }) => {
  // The reducer replaces the state and never mutates it, so deep reactivity would be wasted.
  const state = shallowRef(shared.initialState)

  // `action` lets plugins see `dispatch` even when another action calls it.
  const dispatch = action((taskAction: TaskAction): void => {
    state.value = shared.tasksReducer(state.value, taskAction)
  }, 'dispatch')

  const tasks = computed(() => shared.selectTasks(state.value))
  const filter = computed(() => shared.selectFilter(state.value))
  const search = computed(() => shared.selectSearch(state.value))
  const totals = computed(() => shared.countTasks(tasks.value))
  const visibleTasks = computed(() => shared.filterTasks(tasks.value, filter.value, search.value))

  async function loadSamples(): Promise<void> {
    abortFetch(state.value.load)
    const requestId = shared.createId()
    dispatch(shared.loadStarted(requestId))
    dispatch(await fetchSamples(requestId, state.value.network))
  }

  function cancelLoad(): void {
    abortFetch(state.value.load)
    dispatch(shared.loadCancelled())
  }

  async function importFiles(files: File[]): Promise<void> {
    if (files.length > 0) dispatch(await readBackups(files))
  }

  return {
    state,
    totals,
    visibleTasks,
    canUndo: computed(() => shared.selectCanUndo(state.value)),
    canRedo: computed(() => shared.selectCanRedo(state.value)),

    dispatch,
    addTask: (title: string) => dispatch(shared.taskAdded(title)),
    toggleTask: (id: string) => dispatch(shared.taskToggled(id)),
    renameTask: (id: string, title: string) => dispatch(shared.taskRenamed(id, title)),
    moveTask: (id: string, direction: Direction) => dispatch(shared.taskMoved(id, direction)),
    removeTask: (id: string) => dispatch(shared.taskRemoved(id)),
    toggleAll: (completed: boolean) => dispatch(shared.allToggled(completed)),
    clearCompleted: () => dispatch(shared.completedCleared()),
    generateTasks: (count: number) => dispatch(shared.tasksGenerated(count)),
    undo: () => dispatch(shared.undone()),
    redo: () => dispatch(shared.redone()),
    setFilter: (value: Filter) => dispatch(shared.filterChanged(value)),
    setSearch: (value: string) => dispatch(shared.searchChanged(value)),
    setTheme: (value: Theme) => dispatch(shared.themeChanged(value)),
    setNetwork: (value: Network) => dispatch(shared.networkChanged(value)),
    dismissNotice: () => dispatch(shared.noticeDismissed()),
    discardOriginal: () => dispatch(shared.originalDiscarded()),
    exportTasks: () => downloadBackup(tasks.value),
    loadSamples,
    cancelLoad,
    importFiles,
  }
})
