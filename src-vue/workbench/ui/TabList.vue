<script setup lang="ts" generic="T extends string">
import { useTemplateRef, watch } from 'vue'

const { tabs } = defineProps<{ tabs: readonly T[]; label: string }>()
const selected = defineModel<T>({ required: true })

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 }

const list = useTemplateRef('list')

// A list that scrolls sideways keeps its chosen tab in view, and moves nothing around it.
watch(
  [list, selected],
  () => {
    const tab = list.value?.querySelector<HTMLElement>('[aria-selected="true"]')
    if (tab)
      list.value!.scrollLeft = tab.offsetLeft - (list.value!.clientWidth - tab.clientWidth) / 2
  },
  { flush: 'post' },
)

function step(event: KeyboardEvent, from: number): void {
  const offset = STEPS[event.key]
  if (!offset) return
  event.preventDefault()
  const index = (from + offset + tabs.length) % tabs.length
  selected.value = tabs[index]!
  const buttons = (event.target as HTMLElement).parentElement!.querySelectorAll('button')
  buttons[index]!.focus()
}
</script>

<template>
  <div ref="list" role="tablist" :aria-label="label">
    <button
      v-for="(tab, index) in tabs"
      :key="tab"
      class="quiet"
      role="tab"
      :aria-selected="tab === selected"
      :tabindex="tab === selected ? 0 : -1"
      @click="selected = tab"
      @keydown="step($event, index)"
    >
      <slot :tab="tab">{{ tab }}</slot>
    </button>
  </div>
</template>

<style scoped>
div {
  position: relative;
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
}
</style>
