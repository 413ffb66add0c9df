<script setup>
import { ref } from 'vue'
import Habit from './Habit.vue'

const habits = ref([{ id: 1, isDone: false, streak: 0 }])

function count(habit) {
  if (habit.isDone) habit.streak++
}
</script>

<template>
  <Habit v-for="habit in habits" :key="habit.id" :habit="habit" @ticked="count" />
</template>
