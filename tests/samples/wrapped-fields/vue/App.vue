<script setup>
import { ref } from 'vue'
import Choice from './Choice.vue'
import Field from './Field.vue'
import Tick from './Tick.vue'

const word = ref('')
const length = ref(0)
const commits = ref(0)
const floor = ref(1)
const extras = ref([])
const isMember = ref(false)
</script>

<template>
  <Field v-model="word" aria-label="Word" @input="length = word.length" @change="commits++" />
  <Choice v-model="floor" aria-label="Floor"
    ><option :value="1">First</option>
    <option :value="2">Second</option></Choice
  >
  <Tick v-model="extras" value="towel" aria-label="Towel" />
  <Tick v-model="isMember" aria-label="Member" />
  <p>
    {{ length }} letters, {{ commits }} commits, above is {{ floor + 1 }}, {{ extras.join() }}
    {{ isMember }}
  </p>
</template>
