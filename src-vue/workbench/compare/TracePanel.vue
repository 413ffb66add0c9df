<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { FRAMEWORK_NAMES, FRAMEWORKS } from '../../../shared/helpers/framework'
import { formatNumber } from '../../../shared/helpers/text'
import LoadFailed from '../shell/LoadFailed.vue'
import CopyButton from '../ui/CopyButton.vue'
import ToggleSwitch from '../ui/ToggleSwitch.vue'
import FlavourPicker from './FlavourPicker.vue'
import { useSession } from './session'
import TraceStep from './TraceStep.vue'

const { desk, timeline } = useSession()
const { steps, totals, position, past, isPaused, isFlashing } = timeline

// The log adds to its newest step in place, and a copy is how Vue learns of that.
const step = computed(() => {
  const current = steps.value[position.value]
  return current && { ...current, rows: current.rows.map((row) => ({ ...row })) }
})

const FLAVOUR_NOTES = {
  memo: undefined,
  plain:
    'Tick a task. Without memo, React renders each row with its parent. Vue always compares props first.',
  compiled:
    'Tick a task. The compiler skips JSX whose inputs are the same. The rows are one block, so they all run.',
}
const hasFlavourFailed = ref(false)

const slider = useTemplateRef('slider')

function backToNow(): void {
  timeline.backToNow()
  // The button goes with the past.
  slider.value?.focus()
}
</script>

<template>
  <section class="panel" aria-label="Trace">
    <div class="panel-head">
      <h2>Trace</h2>
      <div class="travel">
        <button
          class="icon previous"
          aria-label="Previous step"
          :aria-disabled="position <= 0"
          @click="position--"
        />
        <input
          ref="slider"
          type="range"
          aria-label="Step"
          min="0"
          :max="Math.max(steps.length - 1, 0)"
          :value="position"
          :aria-valuetext="`${position + 1} of ${steps.length}: ${step?.title ?? 'none'}`"
          @input="position = ($event.target as HTMLInputElement).valueAsNumber"
        />
        <button
          class="icon next"
          aria-label="Next step"
          :aria-disabled="!past"
          @click="position++"
        />
        <span class="muted">step {{ position + 1 }} of {{ steps.length }}</span>
      </div>
      <button v-if="past" class="primary" @click="backToNow">Back to now</button>

      <FlavourPicker class="push" @failed="hasFlavourFailed = true" />
      <ToggleSwitch v-model="isFlashing">Flash renders</ToggleSwitch>
      <div class="tools">
        <button class="quiet" @click="isPaused = !isPaused">
          {{ isPaused ? 'Resume' : 'Pause' }}
        </button>
        <button class="quiet" @click="timeline.clear">Clear</button>
        <CopyButton label="Copy as JSON" :text="() => JSON.stringify({ steps, totals }, null, 2)" />
      </div>
    </div>

    <LoadFailed v-if="hasFlavourFailed" />
    <p v-if="isPaused" class="notice">Paused. The apps still work, but nothing is recorded.</p>

    <div class="caption">
      <h3 v-if="step">
        {{ step.title }}
        <span v-if="step.origin" class="origin" :class="step.origin">
          in {{ FRAMEWORK_NAMES[step.origin] }}
        </span>
      </h3>
      <p v-else class="muted">Use either app, and what each framework does appears here.</p>
      <p v-if="FLAVOUR_NOTES[desk.mode.flavour]" class="note react">
        {{ FLAVOUR_NOTES[desk.mode.flavour] }}
      </p>
      <p class="totals muted">
        Renders so far:
        <b v-for="side in FRAMEWORKS" :key="side" :class="side">
          {{ FRAMEWORK_NAMES[side] }} {{ formatNumber(totals[side]) }}
        </b>
      </p>
    </div>
    <TraceStep v-if="step" :step="step" />
  </section>
</template>

<style scoped>
section {
  min-height: 260px;

  > .notice {
    display: block;
    min-height: 0;
    padding: 6px 16px;
    border-radius: 0;
  }
}

.travel,
.tools {
  display: flex;
  align-items: center;
}

.travel {
  font-size: 13px;
  font-variant-numeric: tabular-nums;

  input {
    width: clamp(70px, 10vw, 140px);
  }

  span {
    margin-left: 4px;
  }
}

.caption {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  justify-content: space-between;
  gap: 2px 16px;
  padding: 4px 16px 3px;
  font-size: 13px;

  h3 {
    font-size: 14px;
    letter-spacing: 0;
    overflow-wrap: anywhere;
  }
}

.note,
.origin,
.totals b {
  color: var(--accent);
}

.totals b {
  margin-left: 10px;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}

@media (width < 860px) {
  .push {
    margin-left: 0;
  }
}
</style>
