<script setup lang="ts">
import { usePacking } from './store'

const packing = usePacking()
</script>

<template>
  <div class="row">
    <label v-for="{ name, isPacked } in packing.items" :key="name">
      <input
        type="checkbox"
        :checked="isPacked"
        @change="packing.toggle(name)"
      />
      {{ name }}
    </label>
  </div>
</template>
