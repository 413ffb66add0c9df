<script setup lang="ts">
import { onMounted, ref, useTemplateRef, watch } from 'vue'
import '../../../../shared/lessons/measuring/layout.css'

const NAMES = ['All', 'Unread', 'Sent last week']

const chosen = ref('All')
const tabs = useTemplateRef('tabs')
const bar = ref({ left: '0', width: '0' })

function measure() {
  const { offsetLeft, offsetWidth } =
    tabs.value!.querySelector<HTMLElement>('[aria-pressed=true]')!
  bar.value = { left: `${offsetLeft}px`, width: `${offsetWidth}px` }
}

onMounted(measure)
watch(chosen, measure, { flush: 'post' })
</script>

<template>
  <div ref="tabs" class="tabs row">
    <button
      v-for="name in NAMES"
      :key="name"
      :aria-pressed="name === chosen"
      @click="chosen = name"
    >
      {{ name }}
    </button>
    <div class="bar" :style="bar" />
  </div>
</template>
