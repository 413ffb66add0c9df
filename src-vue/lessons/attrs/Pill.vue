<template>
  <button type="button" class="pill"><slot /></button>
</template>

<style scoped>
.pill {
  padding-inline: 24px;
  border-radius: 99px;
}
</style>
