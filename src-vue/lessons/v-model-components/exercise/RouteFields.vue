<script setup lang="ts">
const from = defineModel<string>('from', { required: true })
const to = defineModel<string>('to', { required: true })

function swap() {
  ;[from.value, to.value] = [to.value, from.value]
}
</script>

<template>
  <div class="card">
    <label>From <input v-model="from" /></label>
    <label>To <input v-model="to" /></label>
    <button @click="swap">Swap</button>
  </div>
</template>
