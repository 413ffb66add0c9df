<script setup lang="ts">
const PRODUCTS = ['Tea', 'Jam', 'Bread']
const emit = defineEmits<{ add: [name: string] }>()
</script>

<template>
  <div class="row">
    <button
      v-for="name in PRODUCTS"
      :key="name"
      @click="emit('add', name)"
    >
      Add {{ name }}
    </button>
  </div>
</template>
