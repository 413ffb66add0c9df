<template>
  <p class="note"><slot /></p>
</template>

<style scoped>
.note :deep(a) {
  color: teal;
}
</style>
