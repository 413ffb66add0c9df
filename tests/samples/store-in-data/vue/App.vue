<script>
import { store } from './store'
import settings from './settings'

export default {
  data: () => ({ store, settings }),
  watch: {
    'store.count'(count) {
      document.title = `${count} so far`
    },
  },
}
</script>

<template>
  <button @click="store.increase()">Add</button>
  <button @click="settings.step++">Larger</button>
  <p>{{ store.count }} in steps of {{ settings.step }}</p>
</template>
