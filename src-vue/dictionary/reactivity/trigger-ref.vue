<script setup lang="ts">
import { shallowRef, triggerRef } from 'vue'

const rows = shallowRef<string[]>([])

function add() {
  rows.value.push('row')
  triggerRef(rows)
}
</script>

<template>
  <button @click="add">{{ rows.length }}</button>
</template>
