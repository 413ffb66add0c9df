<script setup lang="ts">
import {
  CollapsibleContent,
  CollapsibleRoot,
  CollapsibleTrigger,
} from 'reka-ui'
import { ref } from 'vue'

const open = ref(false)
</script>

<template>
  <CollapsibleRoot v-model:open="open">
    <CollapsibleTrigger>Delivery</CollapsibleTrigger>
    <CollapsibleContent>Arrives on Friday</CollapsibleContent>
  </CollapsibleRoot>
</template>
