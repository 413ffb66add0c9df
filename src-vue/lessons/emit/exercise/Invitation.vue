<script setup lang="ts">
const { title } = defineProps<{ title: string }>()
const emit = defineEmits<{
  reply: [title: string, isGoing: boolean]
  decline: []
}>()

function decline() {
  emit('reply', title, false)
  emit('decline')
}
</script>

<template>
  <div class="row">
    <strong>{{ title }}</strong>
    <button @click="emit('reply', title, true)">Accept</button>
    <button @click="decline">Decline</button>
  </div>
</template>
