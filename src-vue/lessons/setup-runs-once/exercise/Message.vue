<script setup lang="ts">
import { ref } from 'vue'

defineProps<{ name: string }>()

const status = ref('draft')
let timer: number | undefined

function send() {
  status.value = 'sending'
  timer = window.setTimeout(() => (status.value = 'sent'), 3000)
}

function undo() {
  clearTimeout(timer)
  status.value = 'draft'
}
</script>

<template>
  <section class="card">
    <p>Your {{ name }}: {{ status }}</p>
    <button v-if="status === 'draft'" @click="send">
      Send {{ name }}
    </button>
    <button v-if="status === 'sending'" @click="undo">
      Undo {{ name }}
    </button>
  </section>
</template>
