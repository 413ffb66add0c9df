<script setup>
import { ref } from 'vue'

const props = defineProps({ person: Object })
const name = ref('')
const city = ref('')

if (props.person) {
  name.value = props.person.name
  city.value = props.person.city
}
</script>

<template>
  <input v-model="name" aria-label="Name" />
  <input v-model="city" aria-label="City" />
  <p>{{ name }} of {{ city }}</p>
</template>
