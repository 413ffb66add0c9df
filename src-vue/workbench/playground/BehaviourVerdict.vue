<script setup lang="ts">
import { computed } from 'vue'
import { stepsInWords } from '../../../shared/explorer/script'
import { FRAMEWORK_NAMES, FRAMEWORKS } from '../../../shared/helpers/framework'
import { count } from '../../../shared/helpers/text'
import { likelyCause } from '../../../shared/sandbox/behaviour/causes'
import type { Files } from '../../../shared/sandbox/program'
import { lessonTitle } from '../lessons/catalogue'
import InlineCode from '../ui/InlineCode.vue'
import type { Comparer, Outcome } from './comparer'

const MAX_LEFT_OUT = 3

const { outcome, react } = defineProps<{ outcome: Outcome; comparer: Comparer; react: Files }>()

const fault = computed(() =>
  outcome.kind === 'different' || outcome.kind === 'crashed' ? outcome : undefined,
)
const steps = computed(() => ('steps' in outcome ? stepsInWords(outcome.steps) : []))
const cause = computed(() => fault.value && likelyCause(fault.value, react))

const headline = computed(() => {
  const after = steps.value.length > 0 ? ` after ${count(steps.value.length, 'step')}` : ''
  switch (outcome.kind) {
    case 'same':
      return `No difference in ${count(outcome.gestures, 'gesture')} over ${count(outcome.controls, 'control')}.`
    case 'different':
      return `They differ${after || ' from the start'}.`
    case 'crashed':
      return `The ${FRAMEWORK_NAMES[outcome.side]} side crashed${after}.`
    case 'idle':
      return 'There is nothing to operate.'
    case 'unsteady':
      return 'The original differs from itself.'
    default:
      return 'They could not be compared.'
  }
})
</script>

<template>
  <div class="verdict" :data-verdict="outcome.kind === 'same' ? 'passed' : 'failed'">
    <p>
      <b>{{ headline }}</b>
      <span v-if="comparer.isStale" class="muted"> The code has changed since.</span>
    </p>
    <p v-if="outcome.kind === 'same' && outcome.neverEnabled.length > 0">
      Disabled throughout, and so not tried: “{{ outcome.neverEnabled.join('”, “') }}”.
    </p>
    <template v-if="outcome.kind === 'same'">
      <p v-for="({ sides }, index) in outcome.leftOut.slice(0, MAX_LEFT_OUT)" :key="index">
        Left out: one run of the original {{ sides[0].says }}, and the next {{ sides[1].says }}.
      </p>
      <p v-if="outcome.inDevelopment">
        In development React {{ outcome.inDevelopment }}, as StrictMode runs code twice. A built app
        does not, so this is no difference.
      </p>
    </template>
    <p v-if="outcome.kind === 'same'" class="muted">
      That is all that was tried. What you do in the linked previews joins the next comparison.
    </p>
    <p v-if="outcome.kind === 'idle'">
      Both sides show the same, but the Vue side has no button, field or key to try.
    </p>
    <p v-if="fault && fault.world.server !== 'steady'" class="muted">
      With the server’s replies {{ fault.world.server === 'uneven' ? 'out of order' : 'failing' }}:
    </p>
    <ol v-if="steps.length > 0">
      <li
        v-for="{ words, at } in steps"
        :key="at"
        :aria-current="at === comparer.replaying ? 'step' : undefined"
      >
        {{ words }}
      </li>
    </ol>

    <p v-if="'message' in outcome" class="message">{{ outcome.message }}</p>
    <template v-if="outcome.kind === 'different'">
      <p v-for="(side, index) in FRAMEWORKS" :key="side" :class="side">
        <b>{{ FRAMEWORK_NAMES[side] }}</b> {{ outcome.difference.sides[index]!.says }}
      </p>
    </template>
    <p v-if="outcome.kind === 'unsteady'">
      One run {{ outcome.difference.sides[0].says }}, and the next
      {{ outcome.difference.sides[1].says }}. With no steady original, there is nothing to hold the
      port to.
    </p>

    <p v-if="cause">
      A likely cause: <InlineCode :text="cause.advice" />{{ ' ' }}
      <RouterLink :to="`/lessons/${cause.lesson}`"
        >Lesson: {{ lessonTitle(cause.lesson) }}</RouterLink
      >
    </p>
    <button v-if="fault" @click="comparer.replay(fault)">Replay it in the previews</button>
  </div>
</template>

<style src="../workspace/verdict.css" scoped />
<style scoped>
.verdict {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  justify-items: start;
  gap: 6px;
}

:is(.vue, .react) b {
  color: var(--accent);
}

ol {
  margin: 0;
  padding-left: 22px;
}

[aria-current] {
  font-weight: 650;
}

.message {
  white-space: pre-wrap;
}
</style>
