<script setup>
import { ref } from 'vue'
import Reply from './Reply.vue'

const messageId = ref(1)
</script>

<template>
  <button @click="messageId++">Next</button>
  <Reply :message-id="messageId" />
</template>
