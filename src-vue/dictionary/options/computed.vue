<script lang="ts">
import { defineComponent } from 'vue'

export default defineComponent({
  props: { price: { type: Number, required: true } },
  computed: {
    total(): number {
      return this.price * 1.2
    },
  },
})
</script>

<template>
  <p>{{ total }}</p>
</template>
