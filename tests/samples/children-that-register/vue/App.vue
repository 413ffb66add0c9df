<script setup>
import Tab from './Tab.vue'
import Tabs from './Tabs.vue'
</script>

<template>
  <Tabs><Tab name="Map">Roads</Tab><Tab name="Photo">Fields</Tab></Tabs>
</template>
