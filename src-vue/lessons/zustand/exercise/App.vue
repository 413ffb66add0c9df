<script setup lang="ts">
import Items from './Items.vue'
import Owner from './Owner.vue'
import Summary from './Summary.vue'
</script>

<template>
  <Owner />
  <Items />
  <Summary />
</template>
