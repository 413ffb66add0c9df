<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ label: string }>()
const value = defineModel<string>({ required: true })
const id = useId()
</script>

<template>
  <div class="row">
    <label :for="id">{{ label }}</label>
    <input :id="id" v-model="value" />
  </div>
</template>
