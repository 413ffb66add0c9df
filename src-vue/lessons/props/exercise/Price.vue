<script setup lang="ts">
import { computed } from 'vue'

interface Props {
  label: string
  amount: number
  currency?: string
  decimals?: number
  isShared?: boolean
}

const props = withDefaults(defineProps<Props>(), {
  currency: '£',
  decimals: 2,
})

const price = computed(
  () => props.currency + props.amount.toFixed(props.decimals),
)
</script>

<template>
  <p>
    {{ label }}: {{ price }}
    <span v-if="isShared" class="badge">to share</span>
  </p>
</template>
