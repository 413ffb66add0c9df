<script setup lang="ts">
import { reactive, ref, watch } from 'vue'
import type { Flavour } from './apps'
import { useSession } from './session'

const { desk, timeline } = useSession()
const emit = defineEmits<{ failed: [] }>()

const LABELS: Record<Flavour, string> = {
  memo: 'memo',
  plain: 'No memo',
  compiled: 'React Compiler',
}

const chosen = ref(desk.mode.flavour)
watch(
  () => desk.mode.flavour,
  (flavour) => (chosen.value = flavour),
)

async function choose(): Promise<void> {
  timeline.backToNow()
  await desk.setFlavour(chosen.value).catch(() => {
    chosen.value = desk.mode.flavour
    emit('failed')
  })
}

/** React's renders for the last tick in each flavour. Ticks on other lists do not compare. */
const counts = reactive(new Map<Flavour, number>())
let listLength = 0

watch(timeline.steps, (steps) => {
  const rows = steps.at(-1)?.rows.filter(({ framework }) => framework === 'react') ?? []
  if (!rows.some(({ name, count }) => name === 'tasks/toggled' && count === 1)) return
  const { length } = desk.pair.states().react.tasks
  if (length !== listLength) counts.clear()
  listLength = length
  const renders = rows.filter((row) => row.kind === 'render' && row.phase === 'rendered')
  counts.set(
    desk.mode.flavour,
    renders.reduce((sum, { count }) => sum + count, 0),
  )
})
</script>

<template>
  <div class="react" role="radiogroup" aria-label="How React saves renders">
    <label v-for="(label, flavour) in LABELS" :key="flavour">
      <input
        v-model="chosen"
        type="radio"
        name="flavour"
        :value="flavour"
        :aria-label="label"
        @change="choose"
      />
      {{ label }}
      <small v-if="counts.has(flavour)" title="React’s renders for one tick">
        <b>{{ counts.get(flavour) }}</b> renders
      </small>
    </label>
  </div>
</template>

<style scoped>
div {
  display: flex;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--sunken);
}

label {
  position: relative;
  padding: 2px 10px;
  border-radius: 6px;
  color: var(--muted);
  font-size: 13px;
  font-weight: 500;
  white-space: nowrap;

  &:has(:checked) {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--accent);
  }

  &:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}

small {
  margin-left: 2px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 400;

  @media (width < 560px) {
    display: block;
    margin: 0;
  }
}

b {
  color: var(--text);
  font-variant-numeric: tabular-nums;
}
</style>
