<script lang="ts">
import { defineComponent } from 'vue'

interface Planet {
  name: string
}

export default defineComponent({
  data() {
    return { planets: [] as Planet[], stop: 0 }
  },
  async mounted() {
    const response = await fetch('/api/planets')
    this.planets = await response.json()
  },
  methods: {
    flyOn() {
      this.stop = (this.stop + 1) % this.planets.length
    },
  },
})
</script>

<template>
  <p v-if="planets.length === 0">Loading…</p>
  <template v-else>
    <h2>Now at {{ planets[stop]?.name }}</h2>
    <button @click="flyOn">Fly on</button>
  </template>
</template>
