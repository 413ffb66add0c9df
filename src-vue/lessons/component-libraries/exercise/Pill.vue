<script setup lang="ts">
import '../../../../shared/lessons/component-libraries/utilities.css'
</script>

<template>
  <button class="rounded-full px-4"><slot /></button>
</template>
