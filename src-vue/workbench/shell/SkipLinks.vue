<script setup lang="ts">
// The first stop of the Tab key. Without it, the Compare page's trace is over 70 stops away.
import { onUnmounted, shallowRef, watch } from 'vue'
import { useRoute } from 'vue-router'
import { isRegionShortcut } from '../../../shared/browser/keyboard'
import { listen } from '../../../shared/helpers/emitter'
import { regionRequests } from './shortcuts'

const regions = shallowRef<HTMLElement[]>([])
const route = useRoute()
watch(
  () => route.path,
  () => (regions.value = []),
)

function findRegions(): void {
  regions.value = [...document.querySelectorAll<HTMLElement>('main section[aria-label]')].filter(
    (region) => region.checkVisibility(),
  )
}

/** Into the region's editor, if it has one. */
function skipTo(region: HTMLElement = document.querySelector('main')!): void {
  region.tabIndex = -1
  ;(region.querySelector<HTMLElement>('[contenteditable=true]') ?? region).focus()
}

/** False if there is nowhere to go. */
function cycle(isBackwards: boolean): boolean {
  findRegions()
  const all = regions.value
  if (all.length === 0 || document.querySelector('dialog[open]')) return false
  const current = all.findIndex((region) => region.contains(document.activeElement))
  skipTo(all.at(isBackwards ? Math.max(current, 0) - 1 : (current + 1) % all.length))
  return true
}

onUnmounted(regionRequests.on(cycle))
onUnmounted(
  listen<KeyboardEvent>(window, 'keydown', (event) => {
    if (isRegionShortcut(event) && cycle(event.shiftKey)) event.preventDefault()
  }),
)
</script>

<template>
  <nav class="panel no-print" aria-label="Skip" @focusin="findRegions">
    <button @click="skipTo()">Skip to the page</button>
    <button v-for="region in regions" :key="region.ariaLabel!" @click="skipTo(region)">
      Skip to {{ region.ariaLabel }}
    </button>
    <span v-if="regions.length > 0" class="muted">F6 goes to the next of these.</span>
  </nav>
</template>

<style scoped>
nav {
  position: fixed;
  z-index: 100;
  top: 4px;
  left: 4px;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 6px;
  max-width: calc(100% - 8px);
  padding: 6px;
  font-size: 13px;

  &:not(:focus-within) {
    translate: 0 -200%;
  }
}
</style>
