<script lang="ts">
import { defineComponent } from 'vue'

export default defineComponent({
  data() {
    return { page: 1, isLarge: false }
  },
  watch: {
    page(page: number) {
      console.log('Bookmark at page', page)
    },
  },
  mounted() {
    console.log('Book opened')
  },
  beforeUnmount() {
    console.log('Book closed')
  },
  methods: {
    turn() {
      this.page++
    },
  },
})
</script>

<template>
  <p class="card" :style="{ fontSize: isLarge ? '24px' : '14px' }">
    Page {{ page }}
  </p>
  <label>
    <input v-model="isLarge" type="checkbox" />
    Large print
  </label>
  <button @click="turn">Turn the page</button>
</template>
