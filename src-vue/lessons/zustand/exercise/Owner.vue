<script setup lang="ts">
import { usePacking } from './store'

const packing = usePacking()
</script>

<template>
  <div class="row">
    <label>Owner <input v-model="packing.owner" /></label>
    Packed by {{ packing.owner }}
  </div>
</template>
