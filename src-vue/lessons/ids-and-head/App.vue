<script setup lang="ts">
import { useHead } from '@unhead/vue'
import { reactive } from 'vue'
import Field from './Field.vue'
import { logHead } from '../../../shared/lessons/ids-and-head/head'

const FIELDS = [
  { name: 'title', label: 'Title' },
  { name: 'summary', label: 'Summary' },
] as const

const post = reactive({ title: 'Tea', summary: 'Hot' })

useHead({
  title: () => `Edit ${post.title}`,
  meta: [{ name: 'description', content: () => post.summary }],
})
</script>

<template>
  <Field
    v-for="{ name, label } in FIELDS"
    :key="name"
    v-model="post[name]"
    :label="label"
  />
  <button @click="logHead">Log the head</button>
</template>
