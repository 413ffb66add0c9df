<script setup>
defineProps({ id: String })
</script>

<template>
  <h1>Book {{ id }}</h1>
</template>
