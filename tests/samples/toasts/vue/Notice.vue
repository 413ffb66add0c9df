<script setup>
defineProps({ name: String })
</script>

<template>
  <b>Hello, {{ name }}</b>
</template>
