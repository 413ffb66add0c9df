<script lang="ts">
import { defineComponent } from 'vue'
import { save } from '../parts/api'

export default defineComponent({
  data: () => ({ text: '' }),
  watch: {
    text(text: string) {
      save(text)
    },
  },
})
</script>

<template>
  <input v-model="text" />
</template>
