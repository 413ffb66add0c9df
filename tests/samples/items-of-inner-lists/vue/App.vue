<script setup>
import { reactive } from 'vue'

const questions = reactive([
  {
    id: 1,
    options: [
      { text: 'Yes', isPicked: false },
      { text: 'No', isPicked: false },
    ],
  },
  { id: 2, options: [{ text: 'Yes', isPicked: false }] },
])
const columns = reactive({ todo: ['a', 'b'], done: [] })
const home = reactive({ name: 'Home', goals: 0 })
const away = reactive({ name: 'Away', goals: 0 })

function pick(question, option) {
  question.options.forEach((other) => (other.isPicked = false))
  option.isPicked = true
}

function swap(list) {
  if (list.length > 1) [list[0], list[1]] = [list[1], list[0]]
}
</script>

<template>
  <p v-for="question in questions" :key="question.id">
    <button v-for="option in question.options" :key="option.text" @click="pick(question, option)">
      {{ question.id }} {{ option.text }}{{ option.isPicked ? '!' : '' }}
    </button>
  </p>
  <button v-for="(list, name) in columns" :key="name" @click="swap(list)">
    {{ name }}:{{ list.join() }}
  </button>
  <button v-for="team in [home, away]" :key="team.name" @click="team.goals++">
    {{ team.name }} {{ team.goals }}
  </button>
</template>
