<script setup>
import { onBeforeMount, ref } from 'vue'
import NameForm from './NameForm.vue'

const people = [{ id: 1, name: 'Ada', city: 'London' }]
const chosen = ref()

onBeforeMount(() => {
  chosen.value = people.find((person) => person.id === 1)
})
</script>

<template>
  <NameForm :person="chosen" />
</template>
