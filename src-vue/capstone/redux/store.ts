import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import * as shared from 'vue-react-tandem/tasks'
import { starters } from '../../../shared/capstone/markup/starters'

export const useTasksStore = defineStore('tasks', () => {
  const state = shallowRef<shared.TasksState>({
    ...shared.initialState,
    tasks: starters,
  })

  function dispatch(action: shared.TaskAction) {
    state.value = shared.tasksReducer(state.value, action)
  }

  return {
    state,
    tasks: computed(() => shared.selectTasks(state.value)),
    canUndo: computed(() => shared.selectCanUndo(state.value)),
    add: (title: string) => dispatch(shared.taskAdded(title)),
    toggle: (id: string) => dispatch(shared.taskToggled(id)),
    rename: (id: string, title: string) =>
      dispatch(shared.taskRenamed(id, title)),
    remove: (id: string) => dispatch(shared.taskRemoved(id)),
    undo: () => dispatch(shared.undone()),
  }
})
