<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ text: string; hint: string }>()
const value = defineModel<string>({ required: true })
const id = useId()
</script>

<template>
  <fieldset class="row" :aria-describedby="`${id}-hint`">
    <legend>{{ text }}</legend>
    <label v-for="answer in ['Yes', 'No']" :key="answer">
      <input v-model="value" type="radio" :name="id" :value="answer" />
      {{ answer }}
    </label>
    <span :id="`${id}-hint`" class="muted">{{ hint }}</span>
  </fieldset>
</template>
