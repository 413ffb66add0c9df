<script setup lang="ts">
import { ref } from 'vue'
import { loadCount } from '../../../../shared/lessons/state/saved'

const { name } = defineProps<{ name: string }>()

const count = ref(loadCount(name))
</script>

<template>
  <section class="card">
    <h2>{{ name }}: {{ count }}</h2>
    <button @click="count++">Add 1</button>
  </section>
</template>
