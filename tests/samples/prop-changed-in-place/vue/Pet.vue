<script setup>
defineProps({ pet: Object })
</script>

<template>
  <button @click="pet.treats++">Feed {{ pet.name }}</button>
</template>
