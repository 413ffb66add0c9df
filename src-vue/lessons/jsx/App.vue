<script setup lang="ts">
import StaffPick from './StaffPick.vue'

const book = {
  title: 'The Slow Lighthouse',
  blurb: 'A <em>very</em> quiet thriller.',
  page: 120,
  pages: 300,
}
</script>

<template>
  <StaffPick />
  <h2>{{ book.title }}</h2>
  <!-- eslint-disable-next-line vue/no-v-html -->
  <p v-html="book.blurb" />
  <label for="progress">Progress</label>
  <progress
    id="progress"
    :value="book.page"
    :max="book.pages"
    :style="{ width: '180px' }"
  />
  <p class="muted">{{ book.pages - book.page }} pages to go</p>
</template>
