<script setup lang="ts">
import { reactive } from 'vue'

interface Queue {
  issued: number
  waiting: number[]
  serving?: number
}

const queue = reactive<Queue>({ issued: 0, waiting: [] })

function takeTicket() {
  queue.issued++
  queue.waiting.push(queue.issued)
}

function serveNext() {
  if (queue.waiting.length > 0) queue.serving = queue.waiting.shift()
}
</script>

<template>
  <h2>Serving: {{ queue.serving ?? 'nobody' }}</h2>
  <p>Waiting: {{ queue.waiting.join(', ') || 'nobody' }}</p>
  <div class="row">
    <button @click="takeTicket">Take a ticket</button>
    <button @click="serveNext">Serve next</button>
  </div>
</template>
