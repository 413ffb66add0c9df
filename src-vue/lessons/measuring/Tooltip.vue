<script setup lang="ts">
import { onMounted, ref, useTemplateRef, watch } from 'vue'

const { text } = defineProps<{ text: string }>()
const tip = useTemplateRef('tip')
const height = ref(0)

function measure() {
  height.value = tip.value!.offsetHeight
}

onMounted(measure)
watch(() => text, measure, { flush: 'post' })
</script>

<template>
  <p
    ref="tip"
    role="tooltip"
    class="tooltip"
    :style="{ top: `${-height}px` }"
  >
    {{ text }}
  </p>
</template>
