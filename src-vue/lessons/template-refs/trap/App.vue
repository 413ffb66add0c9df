<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import NameField from './NameField.vue'

const isEditing = ref(false)
const field = useTemplateRef('field')

async function rename() {
  isEditing.value = true
  await nextTick()
  console.log('The ref reaches', field.value?.$el.tagName)
  field.value?.$el.querySelector('input').focus()
}
</script>

<template>
  <button @click="rename">Rename</button>
  <NameField v-if="isEditing" ref="field" />
</template>
