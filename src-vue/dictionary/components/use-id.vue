<script setup lang="ts">
import { useId } from 'vue'

const id = useId()
</script>

<template>
  <label :for="id">Name</label>
  <input :id="id" />
</template>
