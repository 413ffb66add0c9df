<script setup lang="ts">
import Product from './Product.vue'
</script>

<template>
  <Product name="tea" />
  <Product name="jam" />
</template>
