<script setup>
defineProps(['count'])
defineEmits(['add'])
</script>

<template>
  <button @click="$emit('add', 2)">Add to {{ count }}</button>
</template>
