<script lang="ts">
import { mapActions, mapState } from 'pinia'
import { defineComponent } from 'vue'
import { useCartStore } from '../parts/cart'

export default defineComponent({
  computed: { ...mapState(useCartStore, ['items']) },
  methods: { ...mapActions(useCartStore, ['add']) },
})
</script>

<template>
  <button @click="add('tea')">{{ items.length }}</button>
</template>
