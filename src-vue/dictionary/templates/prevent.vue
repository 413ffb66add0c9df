<script setup lang="ts">
const emit = defineEmits<{ save: [] }>()
</script>

<template>
  <form @submit.prevent="emit('save')"><button>Save</button></form>
</template>
