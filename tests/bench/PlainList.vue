<script setup>
// The baseline: the list as a tutorial would write it, with Tandem's row and stylesheet. It has no
// window, no store and no undo. It reads the seeded tasks, and saves nothing.
import { computed, ref } from 'vue'
import TaskItem from '../../src-vue/tasks/TaskItem.vue'

const tasks = ref(JSON.parse(localStorage.getItem('tandem:v1:tasks')))
const [title, search, filter] = [ref(''), ref(''), ref('')]
const active = computed(() => tasks.value.filter((task) => !task.completed).length)
const visible = computed(() =>
  tasks.value.filter(
    (task) =>
      !(filter.value === 'active' && task.completed) &&
      task.title.toLowerCase().includes(search.value),
  ),
)

function add() {
  tasks.value.push({ id: String(Math.random()), title: title.value, completed: false })
  title.value = ''
}

function show(name) {
  filter.value = name
  history.pushState(null, '', `#/${name}`)
}

function toggleAll() {
  const completed = active.value > 0
  for (const task of tasks.value) task.completed = completed
}
</script>

<template>
  <div class="task-app">
    <form class="task-manager" @submit.prevent="add">
      <input v-model="title" class="new-todo" />
    </form>
    <div class="main">
      <input class="toggle-all" type="checkbox" :checked="active === 0" @change="toggleAll" />
      <input v-model="search" class="search" />
      <div class="viewport">
        <ul class="todo-list">
          <li v-for="task in visible" :key="task.id" :class="{ completed: task.completed }">
            <TaskItem
              :task="task"
              :is-editing="false"
              :is-first="false"
              :is-last="false"
              @toggle="task.completed = !task.completed"
              @remove="tasks.splice(tasks.indexOf(task), 1)"
            />
          </li>
        </ul>
      </div>
    </div>
    <div class="footer">
      <span class="todo-count">{{ active }} items left</span>
      <ul class="filters">
        <li v-for="name in ['', 'active']" :key="name">
          <a :href="`#/${name}`" @click.prevent="show(name)">{{ name || 'all' }}</a>
        </li>
      </ul>
    </div>
  </div>
</template>
