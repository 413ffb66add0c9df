<script setup lang="ts">
import { computed } from 'vue'
import type { Verdict } from './exercise'
import type { Stop } from './way'

const { verdict } = defineProps<{ verdict: Verdict; isStale: boolean; next?: Stop }>()
const met = computed(() => verdict.outcomes.filter(({ failure }) => !failure).length)
const warning = computed(
  () => verdict.outcomes.flatMap(({ warnings }) => warnings)[0]?.split('\n')[0],
)

/** One crash fails every expectation, and need be read only once. */
const isRepeat = (index: number): boolean =>
  verdict.outcomes[index]!.failure === verdict.outcomes[index - 1]?.failure
</script>

<template>
  <div class="verdict" :data-verdict="verdict.hasPassed ? 'passed' : 'failed'">
    <p class="headline">
      <b v-if="verdict.hasPassed && verdict.isShown"
        >Our solution passes. Reset and write your own to mark it solved.</b
      >
      <b v-else-if="verdict.hasPassed && warning">Passed, with a warning to mend.</b>
      <b v-else-if="verdict.hasPassed">Passed. Well done.</b>
      <b v-else-if="verdict.problem">Not yet: the code could not be checked.</b>
      <b v-else>Not yet: {{ met }} of {{ verdict.outcomes.length }} expectations are met.</b>
      <span v-if="isStale" class="muted">The code has changed since.</span>
      <RouterLink v-if="verdict.hasPassed && next" :to="next.to">
        Next: {{ next.title }}
      </RouterLink>
    </p>
    <p v-if="verdict.hasPassed && warning" class="failure">{{ warning }}</p>
    <p v-if="verdict.problem" class="failure">{{ verdict.problem }}</p>
    <ul v-else>
      <li
        v-for="({ that, failure }, index) in verdict.outcomes"
        :key="index"
        :class="{ failed: failure }"
      >
        <span class="visually-hidden">{{ failure ? 'Failed:' : 'Passed:' }}</span>
        {{ that }}
        <p v-if="failure && !isRepeat(index)" class="failure">{{ failure }}</p>
      </li>
    </ul>
  </div>
</template>

<style src="../workspace/verdict.css" scoped />
<style scoped>
.headline {
  display: flex;
  flex-wrap: wrap;
  gap: 0 10px;
}

ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  position: relative;
  margin-top: 5px;
  padding-left: 22px;

  &::before {
    content: '✓' / '';
    position: absolute;
    left: 0;
    color: var(--vue);
    font-weight: 700;
  }

  &.failed::before {
    content: '✕' / '';
    color: var(--danger);
  }
}

.failure {
  color: var(--muted);
  font-size: 13px;
}
</style>
