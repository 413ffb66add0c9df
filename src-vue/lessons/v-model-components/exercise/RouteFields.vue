<script setup lang="ts">
const from = defineModel<string>('from', { required: true })
const to = defineModel<string>('to', { required: true })

function swap() {
  const start = from.value
  from.value = to.value
  to.value = start
}
</script>

<template>
  <div class="card">
    <label>From <input v-model="from" /></label>
    <label>To <input v-model="to" /></label>
    <button @click="swap">Swap</button>
  </div>
</template>
