<script setup>
const props = defineProps(['todo', 'toggle', 'countDone'])

function press() {
  props.toggle(props.todo)
  document.title = `${props.countDone()} done`
}
</script>

<template>
  <button @click="press">{{ todo.id }} is {{ todo.done ? 'done' : 'open' }}</button>
</template>
