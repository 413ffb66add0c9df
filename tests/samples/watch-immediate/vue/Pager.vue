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
function back() {
  page.value--
  label.value = 'and counting'
}
</script>

<template>
  <button @click="back">Back</button>
  <p>{{ page }} {{ label }}</p>
</template>
