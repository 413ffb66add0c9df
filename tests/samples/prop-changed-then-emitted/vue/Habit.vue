<script setup>
defineProps({ habit: Object })
defineEmits(['ticked'])
</script>

<template>
  <input
    v-model="habit.isDone"
    type="checkbox"
    aria-label="Done"
    @change="$emit('ticked', habit)"
  />
  <p>{{ habit.isDone ? 'Done' : 'Open' }}, {{ habit.streak }} in a row</p>
</template>
