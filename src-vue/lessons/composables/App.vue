<script setup lang="ts">
import { ref, type Directive } from 'vue'
import { useDebounced } from './useDebounced'

const vSelectText: Directive<HTMLInputElement> = {
  mounted(input) {
    input.focus()
    input.select()
  },
}

const title = ref('Summer trip')
const isEditing = ref(false)
const heading = useDebounced(title, 500)
</script>

<template>
  <h2>{{ heading }}</h2>
  <label v-if="isEditing"
    >Title <input v-model="title" v-select-text
  /></label>
  <button @click="isEditing = !isEditing">
    {{ isEditing ? 'Done' : 'Rename' }}
  </button>
</template>
