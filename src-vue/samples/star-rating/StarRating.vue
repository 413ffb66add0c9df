<script setup lang="ts">
const { label, max = 5 } = defineProps<{
  label: string
  max?: number
}>()
const stars = defineModel<number>({ required: true })
const emit = defineEmits<{ perfect: [] }>()

function rate(value: number) {
  // Pressing the same star again takes the rating back.
  const next = value === stars.value ? 0 : value
  stars.value = next
  if (next === max) emit('perfect')
}
</script>

<template>
  <div class="row">
    {{ label }}
    <button
      v-for="n in max"
      :key="n"
      class="star"
      :aria-label="`${n} of ${max}`"
      @click="rate(n)"
    >
      {{ n <= stars ? '★' : '☆' }}
    </button>
  </div>
</template>

<style scoped>
.star {
  color: var(--warning);
}
</style>
