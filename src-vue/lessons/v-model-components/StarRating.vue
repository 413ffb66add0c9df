<script setup lang="ts">
const model = defineModel<number>({ required: true })
</script>

<template>
  <div class="row" role="group" aria-label="Rating">
    <button
      v-for="star in 5"
      :key="star"
      :aria-label="`${star} of 5`"
      :aria-pressed="star <= model"
      @click="model = star"
    >
      {{ star <= model ? '★' : '☆' }}
    </button>
  </div>
</template>
