<script setup lang="ts">
const emit = defineEmits<{ dismiss: [] }>()
</script>

<template>
  <Teleport to="body">
    <div class="row toast" role="status">
      Ticket saved
      <button @click="emit('dismiss')">Dismiss</button>
    </div>
  </Teleport>
</template>
