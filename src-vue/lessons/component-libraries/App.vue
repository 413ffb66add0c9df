<script setup lang="ts">
import {
  CollapsibleContent,
  CollapsibleRoot,
  CollapsibleTrigger,
} from 'reka-ui'
import { ref } from 'vue'
import Button from './Button.vue'

const isOpen = ref(false)
</script>

<template>
  <CollapsibleRoot v-model:open="isOpen" class="stack">
    <CollapsibleTrigger as-child>
      <Button class="font-bold">
        {{ isOpen ? 'Hide details' : 'Show details' }}
      </Button>
    </CollapsibleTrigger>
    <CollapsibleContent>Ships in two days</CollapsibleContent>
  </CollapsibleRoot>
</template>
