<script setup lang="ts">
const {
  orientation,
  min,
  max,
  perPixel = () => 1,
} = defineProps<{
  label: string
  /** Of the line itself: a vertical one moves sideways. */
  orientation: 'vertical' | 'horizontal'
  min: number
  max: number
  /** How much the size grows for a pixel to the right or down. */
  perPixel?: () => number
}>()
const size = defineModel<number>({ required: true })
const emit = defineEmits<{ fold: [] }>()

const KEY_PIXELS = 24
const KEYS = { vertical: ['ArrowLeft', 'ArrowRight'], horizontal: ['ArrowUp', 'ArrowDown'] }

let start: { position: number; size: number } | undefined
const positionOf = (event: PointerEvent): number =>
  orientation === 'vertical' ? event.clientX : event.clientY

function resize(next: number): void {
  size.value = Math.round(Math.min(max, Math.max(min, next)) * 10) / 10
}

function grab(event: PointerEvent): void {
  // Captured, or a frame under the pointer would take the drag.
  ;(event.target as Element).setPointerCapture(event.pointerId)
  start = { position: positionOf(event), size: size.value }
}

function drag(event: PointerEvent): void {
  if (start) resize(start.size + (positionOf(event) - start.position) * perPixel())
}

function handleKeyDown(event: KeyboardEvent): void {
  const direction = KEYS[orientation].indexOf(event.key)
  if (direction !== -1) resize(size.value + (direction * 2 - 1) * KEY_PIXELS * perPixel())
  else if (event.key === 'Enter') emit('fold')
  else return
  event.preventDefault()
}
</script>

<template>
  <div
    role="separator"
    tabindex="0"
    :aria-label="label"
    :aria-orientation="orientation"
    :aria-valuenow="size"
    :aria-valuemin="min"
    :aria-valuemax="max"
    @pointerdown.prevent="grab"
    @pointermove="drag"
    @lostpointercapture="start = undefined"
    @keydown="handleKeyDown"
    @dblclick="emit('fold')"
  />
</template>

<style scoped>
div {
  position: relative;
  z-index: 2;
  background: var(--line);
  outline: none;
  touch-action: none;

  &::before {
    content: '';
    position: absolute;
    inset: var(--reach);
  }

  &:is(:hover, :active, :focus-visible) {
    background: var(--shared);
    box-shadow: 0 0 0 1px var(--shared);
  }
}

[aria-orientation='vertical'] {
  --reach: 0 -3px;
  width: 1px;
  cursor: col-resize;
}

[aria-orientation='horizontal'] {
  --reach: -3px 0;
  height: 1px;
  cursor: row-resize;
}
</style>
