<script setup lang="ts">
import { computed, ref } from 'vue'

const STEPS = ['Basket', 'Address', 'Payment', 'Review']
const at = ref(0)
const percent = computed(() => (100 * at.value) / STEPS.length)
const done = computed(() => `${percent.value}%`)
</script>

<template>
  <ol class="steps">
    <li
      v-for="(name, index) in STEPS"
      :key="name"
      class="step"
      :class="{ past: index < at, current: index === at }"
    >
      {{ name }}
    </li>
  </ol>
  <div
    class="bar"
    role="progressbar"
    aria-label="Progress"
    :aria-valuenow="percent"
  />
  <button :disabled="at === STEPS.length" @click="at++">Next</button>
</template>

<style scoped>
.steps {
  display: flex;
  gap: 6px;
  padding: 0;
  list-style: none;
}

.step {
  padding: 2px 10px;
  border: 1px solid var(--line);
  border-radius: 99px;
}

.past {
  text-decoration: line-through;
}

.current {
  font-weight: 700;
}

.bar {
  width: v-bind(done);
  height: 6px;
  background: var(--accent);
}
</style>
