<script setup lang="ts">
import Message from './Message.vue'
</script>

<template>
  <Message name="invoice" />
  <Message name="reminder" />
</template>
