<script setup lang="ts">
import { toTypedSchema } from '@vee-validate/zod'
import { useForm } from 'vee-validate'
import { z } from 'zod'

const schema = z.object({
  name: z
    .string()
    .min(1, 'Choose a name')
    .max(8, 'Eight letters at most'),
})

const { defineField, handleSubmit, errors } = useForm({
  validationSchema: toTypedSchema(schema),
  initialValues: { name: '' },
})
const [name, nameAttrs] = defineField('name')

const submit = handleSubmit((values) => {
  console.log('Joined as', values.name)
})
</script>

<template>
  <form class="row" @submit="submit">
    <label>Name <input v-model="name" v-bind="nameAttrs" /></label>
    <button>Join</button>
  </form>
  <p class="muted">example.com/{{ name }}</p>
  <p role="alert">{{ errors.name }}</p>
</template>
