<script setup>
const ticked = defineModel({ type: [Boolean, Array] })
defineProps({ value: String })
</script>

<template>
  <input v-model="ticked" type="checkbox" :value="value" />
</template>
