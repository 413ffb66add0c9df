<script setup lang="ts">
import { ref } from 'vue'

const unread = ref(2)
const isOpen = ref(true)
</script>

<template>
  <div class="row">
    <h2>Inbox</h2>
    <span v-if="unread" class="badge">{{ unread }} unread</span>
  </div>

  <button v-if="unread" @click="unread--">Read one</button>
  <p v-else>All caught up.</p>

  <button @click="isOpen = !isOpen">
    {{ isOpen ? 'Hide fields' : 'Show fields' }}
  </button>
  <label v-if="isOpen">Search <input /></label>
  <label v-show="isOpen">Reply <input /></label>
</template>
