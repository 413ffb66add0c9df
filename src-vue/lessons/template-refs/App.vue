<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import NameField from './NameField.vue'

const name = ref('Summer')
const isEditing = ref(false)
const field = useTemplateRef('field')
const button = useTemplateRef('button')

async function rename() {
  isEditing.value = true
  await nextTick()
  field.value?.selectAll()
}

function finish() {
  isEditing.value = false
  button.value?.focus()
}
</script>

<template>
  <h2>{{ name }}</h2>
  <button ref="button" @click="rename">Rename</button>
  <div v-if="isEditing" class="card">
    <NameField ref="field" v-model="name" />
    <button @click="finish">Done</button>
  </div>
</template>
