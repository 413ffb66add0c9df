<script setup lang="ts">
import { computed } from 'vue'
import { REPLIES_FILE } from '../../../shared/sandbox/file-names'
import type { Sandbox } from './sandbox'

const { sandboxes } = defineProps<{ sandboxes: Sandbox[] }>()
const { api } = sandboxes[0]!

const usesApi = computed(() =>
  sandboxes.some(
    ({ draft }) =>
      REPLIES_FILE in draft.files ||
      Object.values(draft.files).some((code) =>
        /\/api\/|\bfetch\(|\baxios\b|XMLHttpRequest/.test(code),
      ),
  ),
)
</script>

<template>
  <div v-if="usesApi" class="api" role="group" aria-label="Pretend server">
    <label>
      Delay
      <input v-model.number="api.delay" type="range" min="0" max="3000" step="100" />
      <span class="value" aria-hidden="true">{{ api.delay }} ms</span>
    </label>
    <label>
      Replies
      <select v-model="api.mode">
        <option value="steady">in order</option>
        <option value="uneven">out of order</option>
        <option value="failing">failing</option>
      </select>
    </label>
  </div>
</template>

<style scoped>
.api,
label {
  display: flex;
  align-items: center;
  gap: 6px;
}

.api {
  flex-wrap: wrap;
  gap: 0 8px;
  color: var(--muted);
  font-size: 12px;

  input {
    width: 70px;
  }

  select {
    min-height: 24px;
    padding-inline: 2px;
  }
}

.value {
  min-width: 50px;
  color: var(--muted);
  font-variant-numeric: tabular-nums;
}
</style>
