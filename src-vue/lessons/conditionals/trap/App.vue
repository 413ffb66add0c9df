<script setup lang="ts">
import { ref } from 'vue'

const unread = ref(2)
</script>

<template>
  <div class="row">
    <h2>Inbox</h2>
    <span v-if="unread" class="badge">{{ unread }} unread</span>
  </div>
  <button v-if="unread" @click="unread--">Read one</button>
  <p v-else>All caught up.</p>
</template>
