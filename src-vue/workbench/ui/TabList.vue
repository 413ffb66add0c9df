<script setup lang="ts" generic="T extends string">
const { tabs } = defineProps<{ tabs: readonly T[]; label: string }>()
const selected = defineModel<T>({ required: true })

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 }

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
  <div role="tablist" :aria-label="label">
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
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
}
</style>
