<script setup>
import { useSettings } from './settings'

const settings = useSettings()
const large = { name: 'Large', size: 9 }

settings.$subscribe((mutation, state) => {
  localStorage.setItem('settings', JSON.stringify(state))
})

function addTag() {
  settings.$patch((state) => {
    state.tags.push({ text: `Tag ${state.size}` })
  })
}
</script>

<template>
  <button @click="settings.load()">Load</button>
  <button @click="settings.$patch(large)">Large</button>
  <button @click="settings.$state = { name: 'Small', size: 0 }">Small</button>
  <button @click="addTag">Add</button>
  <button @click="settings.clearTags()">Clear</button>
  <button @click="settings.$reset()">Reset</button>
  <button v-for="tag in settings.tags" :key="tag.text" @click="settings.removeTag(tag)">
    {{ tag.text }}
  </button>
  <p>{{ settings.name }} {{ settings.$state.size }}</p>
</template>
