<script setup lang="ts">
defineOptions({ inheritAttrs: false })
const { hash } = defineProps<{ hash?: string }>()

// A browser remembers a module that failed, so only a reload asks for it again.
function retry(): void {
  if (hash) history.pushState(null, '', hash)
  location.reload()
}
</script>

<template>
  <div class="notice error load-failed" role="alert">
    <p>This part of Tandem could not be loaded. Check the connection, then try again.</p>
    <button @click="retry">Retry</button>
  </div>
</template>

<style scoped>
.load-failed {
  grid-column: 1 / -1;
  align-self: start;
  margin: 12px;
}
</style>
