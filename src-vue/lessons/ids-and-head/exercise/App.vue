<script setup lang="ts">
import { useHead } from '@unhead/vue'
import { computed, ref } from 'vue'
import Question from './Question.vue'

const bike = ref('')
const lunch = ref('')
const count = computed(
  () => [bike.value, lunch.value].filter(Boolean).length,
)

useHead({ title: () => `Answered ${count.value} of 2` })
</script>

<template>
  <Question v-model="bike" text="By bike?" hint="We have six stands" />
  <Question v-model="lunch" text="Lunch?" hint="It is served at noon" />
</template>
