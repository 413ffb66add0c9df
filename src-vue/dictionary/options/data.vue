<script lang="ts">
import { defineComponent } from 'vue'

export default defineComponent({
  data: () => ({ count: 0 }),
})
</script>

<template>
  <button @click="count++">{{ count }}</button>
</template>
