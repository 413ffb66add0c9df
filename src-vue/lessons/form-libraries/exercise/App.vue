<script setup lang="ts">
import { toTypedSchema } from '@vee-validate/zod'
import { useForm } from 'vee-validate'
import { ref } from 'vue'
import { z } from 'zod'
import Places from './Places.vue'

const message = 'One to six guests'
const schema = z.object({
  guests: z.number({ message }).min(1, message).max(6, message),
  place: z.string().min(1, 'Choose a place'),
})

const booking = ref('')
const { defineField, handleSubmit, errors } = useForm({
  validationSchema: toTypedSchema(schema),
  initialValues: { guests: 2, place: '' },
})
const [guests] = defineField('guests')
const [place] = defineField('place')

const submit = handleSubmit((values) => {
  booking.value = `Table for ${values.guests}, ${values.place}`
})
</script>

<template>
  <form @submit="submit">
    <label>Guests <input v-model="guests" type="number" /></label>
    <div class="row">
      <Places v-model="place" />
      <button>Book</button>
    </div>
    <div class="row">
      <p role="alert">{{ errors.guests }}</p>
      <p role="alert">{{ errors.place }}</p>
      <p role="status">{{ booking }}</p>
    </div>
  </form>
</template>
