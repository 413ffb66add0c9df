<script lang="ts">
import { defineComponent } from 'vue'

export default defineComponent({
  data: () => ({ count: 0 }),
  methods: {
    increment() {
      this.count++
    },
  },
})
</script>

<template>
  <button @click="increment">{{ count }}</button>
</template>
