<script setup lang="ts" generic="T extends { id: number }">
defineProps<{ items: T[] }>()
</script>

<template>
  <ul class="row">
    <li v-for="item in items" :key="item.id" class="row">
      <slot :item="item" />
    </li>
  </ul>
</template>
