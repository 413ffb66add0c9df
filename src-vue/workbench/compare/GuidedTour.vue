<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import { isTextField } from '../../../shared/browser/keyboard'
import { STARTERS } from './desk'
import { paneOf, useSession } from './session'
import { createHands, TOUR, type TourStop } from './tour'

const emit = defineEmits<{ stop: [stop: TourStop]; close: [] }>()
const { desk, timeline } = useSession()
const router = useRouter()

const index = ref(0)
const stop = computed(() => TOUR[index.value]!)
const isLast = computed(() => index.value === TOUR.length - 1)
const nextButton = useTemplateRef('nextButton')
let playing: AbortController | undefined

// Each stop starts from the same tasks, so the presenter can go back, or wander off and return.
async function play(): Promise<void> {
  playing?.abort()
  const { signal } = (playing = new AbortController())
  try {
    await router.replace('/')
    signal.throwIfAborted()
    timeline.isPaused.value = false
    timeline.clear()
    timeline.begin({ title: 'Set the stage' })
    desk.rehearse(STARTERS)
    await stop.value.play(createHands(desk, signal), desk)
    // A stop can take the focus into an app. Anywhere else, the presenter put it there.
    const focused = document.activeElement
    if (focused === document.body || (paneOf(focused) && !isTextField(focused))) {
      nextButton.value?.focus({ preventScroll: true })
    }
  } catch (error) {
    if ((error as Error).name !== 'AbortError') throw error
  }
}

watch(stop, (reached) => emit('stop', reached), { immediate: true })
watch(index, play, { immediate: true })
onMounted(() => nextButton.value?.focus())
onUnmounted(() => {
  playing?.abort()
  timeline.clear()
  timeline.begin({ title: 'Ended the tour' })
  if (desk.mode.rehearsal) desk.endRehearsal()
})
</script>

<template>
  <section class="tour" aria-label="Tour" @keydown.esc="emit('close')">
    <p aria-live="polite">
      <b>{{ index + 1 }}/{{ TOUR.length }} {{ stop.title }}.</b>
      {{ stop.text }}
    </p>
    <div class="buttons">
      <button :aria-disabled="index === 0" @click="index = Math.max(index - 1, 0)">Back</button>
      <button @click="play">Replay</button>
      <button ref="nextButton" class="primary" @click="isLast ? emit('close') : index++">
        {{ isLast ? 'Finish' : 'Next' }}
      </button>
      <button class="icon dismiss" aria-label="End the tour" @click="emit('close')" />
    </div>
  </section>
</template>

<style scoped>
.tour {
  position: sticky;
  top: 0;
  z-index: 1;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 16px;
  min-height: 46px;
  padding-block: 3px;
  background: var(--page);

  p {
    flex: 1 1 20em;
    font-size: 14px;
    line-height: 19px;
  }

  b {
    color: var(--accent);
  }
}

.buttons {
  display: flex;
  gap: 6px;
}
</style>
