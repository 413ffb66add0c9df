<script setup lang="ts" generic="T extends { id: number }">
defineProps<{ items: T[] }>()
const emit = defineEmits<{ pick: [item: T] }>()
defineSlots<{ default(props: { item: T }): unknown }>()
</script>

<template>
  <div role="group" class="row">
    <button
      v-for="item in items"
      :key="item.id"
      @click="emit('pick', item)"
    >
      <slot :item="item" />
    </button>
  </div>
</template>
