<script lang="ts">
// An element forgets its scroll position when it leaves the page.
const scrollPositions = new WeakMap<Element, number>()
</script>

<script setup lang="ts">
import { onBeforeUnmount, useTemplateRef, watch } from 'vue'

const { element } = defineProps<{ element: HTMLElement }>()
const host = useTemplateRef('host')

function rememberScroll(): number | undefined {
  const viewport = host.value?.querySelector('.viewport')
  if (viewport) scrollPositions.set(viewport, viewport.scrollTop)
  return viewport?.scrollTop
}

watch(
  [host, () => element],
  () => {
    const lastTop = rememberScroll()
    host.value?.replaceChildren(element)
    const viewport = element.querySelector('.viewport')
    // A past moment opens at the rows that were just in view.
    const top = viewport && (scrollPositions.get(viewport) ?? lastTop)
    if (top) viewport.scrollTop = top
  },
  { flush: 'post' },
)
onBeforeUnmount(rememberScroll)
</script>

<template>
  <div ref="host" class="host" />
</template>

<style scoped>
.host,
.host > :deep(.app-root) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
}
</style>
