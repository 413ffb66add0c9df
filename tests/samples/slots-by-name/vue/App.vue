<script setup>
import Facts from './Facts.vue'
</script>

<template>
  <Facts :facts="{ moons: 2, rings: 0 }"
    ><template #rings="{ value }">{{ value || 'none' }}</template></Facts
  >
</template>
