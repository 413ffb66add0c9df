<script setup>
import { ref, watch } from 'vue'

const props = defineProps({ total: { type: Number, required: true } })
const page = ref(0)
const label = ref('')

watch(
  () => props.total,
  (total) => {
    page.value = total
    label.value = `of ${total}`
  },
  { immediate: true },
)
</script>

<template>
  <button
    @click="
      page--
      label = 'and counting'
    "
  >
    Back
  </button>
  <p>{{ page }} {{ label }}</p>
</template>
