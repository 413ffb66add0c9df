<script setup>
import './theme.css'
</script>

<template>
  <p class="lead">Lead</p>
</template>

<style scoped>
p {
  color: rgb(5, 5, 5);
}
</style>
