<script setup lang="ts">
import { useForm } from 'vee-validate'
import { save } from '../parts/api'

const { defineField, handleSubmit, errors } = useForm({
  initialValues: { name: '' },
  validationSchema: {
    name: (name: string) => (name ? true : 'Enter a name'),
  },
})
const [name, nameAttrs] = defineField('name')
const submit = handleSubmit((values) => save(values))
</script>

<template>
  <form @submit="submit">
    <label>Name <input v-model="name" v-bind="nameAttrs" /></label>
    <p role="alert">{{ errors.name }}</p>
    <button>Join</button>
  </form>
</template>
