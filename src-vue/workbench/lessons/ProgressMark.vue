<script setup lang="ts">
import { progress } from '../work/progress'

defineProps<{ slug: string }>()
</script>

<template>
  <span
    class="mark no-print"
    :class="progress.get(slug)"
    role="img"
    :aria-label="progress.get(slug) ?? 'not read'"
    :title="progress.get(slug) ?? 'not read'"
  />
</template>

<style scoped>
.mark {
  display: inline-grid;
  place-items: center;
  flex: none;
  width: 14px;
  height: 14px;
  border: 1.5px solid var(--line-strong);
  border-radius: 50%;
}

.read {
  border-color: var(--shared);
  background: linear-gradient(90deg, var(--shared) 50%, transparent 50%);
}

.solved {
  border: 0;
  background: var(--shared);

  &::before {
    content: '';
    width: 7px;
    height: 4px;
    margin-top: -2px;
    border: solid var(--on-accent);
    border-width: 0 0 1.5px 1.5px;
    rotate: -45deg;
  }
}
</style>
