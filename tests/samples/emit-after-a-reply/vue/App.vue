<script setup lang="ts">
import { ref } from 'vue'
import Sender from './Sender.vue'

const sent = ref(0)
</script>

<template>
  <Sender @sent="sent++" />
  <p>{{ sent }} sent</p>
</template>
