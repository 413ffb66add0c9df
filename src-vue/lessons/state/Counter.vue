<script setup lang="ts">
import { ref } from 'vue'
import { loadCount } from '../../../shared/lessons/state/saved'

const { name } = defineProps<{ name: string }>()

const count = ref(loadCount(name))
const step = ref(1)
</script>

<template>
  <section class="card">
    <h2>{{ name }}: {{ count }}</h2>
    <div class="row">
      <button @click="count += step">Add {{ step }}</button>
      <button
        :aria-pressed="step === 10"
        @click="step = step === 1 ? 10 : 1"
      >
        In tens
      </button>
    </div>
  </section>
</template>
