<script setup lang="ts">
// The first stop of the Tab key. Without it, the Compare page's trace is over 70 stops away.
import { shallowRef, watch } from 'vue'
import { useRoute } from 'vue-router'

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
</script>

<template>
  <nav class="panel no-print" aria-label="Skip" @focusin="findRegions">
    <button @click="skipTo()">Skip to the page</button>
    <button v-for="region in regions" :key="region.ariaLabel!" @click="skipTo(region)">
      Skip to {{ region.ariaLabel }}
    </button>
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
  gap: 6px;
  max-width: calc(100% - 8px);
  padding: 6px;

  &:not(:focus-within) {
    translate: 0 -200%;
  }
}
</style>
