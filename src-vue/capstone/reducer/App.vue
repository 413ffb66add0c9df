<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import {
  initialState,
  selectCanUndo,
  tasksReducer,
  taskAdded,
  taskRemoved,
  taskRenamed,
  taskToggled,
  undone,
  type TaskAction,
  type TasksState,
} from 'vue-react-tandem/tasks'
import { starters } from '../../../shared/capstone/markup/starters'
import TaskItem from '../editing/TaskItem.vue'
import TaskForm from '../form/TaskForm.vue'

const state = shallowRef<TasksState>({
  ...initialState,
  tasks: starters,
})

function dispatch(action: TaskAction) {
  state.value = tasksReducer(state.value, action)
}

const tasks = computed(() => state.value.tasks)
const left = computed(
  () => tasks.value.filter((task) => !task.completed).length,
)
</script>

<template>
  <h1>Tasks</h1>
  <TaskForm @add="(title) => dispatch(taskAdded(title))" />
  <ul>
    <TaskItem
      v-for="task in tasks"
      :key="task.id"
      :task="task"
      @toggle="(id) => dispatch(taskToggled(id))"
      @rename="(id, title) => dispatch(taskRenamed(id, title))"
      @remove="(id) => dispatch(taskRemoved(id))"
    />
  </ul>
  <div class="row">
    <p>{{ left }} left</p>
    <button
      :disabled="!selectCanUndo(state)"
      @click="dispatch(undone())"
    >
      Undo
    </button>
  </div>
</template>
