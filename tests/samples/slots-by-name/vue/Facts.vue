<script setup>
defineProps({ facts: Object })
</script>

<template>
  <p v-for="(value, name) in facts" :key="name">
    {{ name }}: <slot :name="name" :value="value">{{ value }}</slot>
  </p>
</template>
