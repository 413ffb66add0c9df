<script setup lang="ts">
import { computed } from 'vue'
import {
  FRAMEWORK_NAMES,
  FRAMEWORKS,
  perFramework,
  type Framework,
} from '../../../shared/helpers/framework'
import type { Row, Step } from '../../../shared/trace/events'
import StateChanges from '../trace/StateChanges.vue'
import TraceRow from '../trace/TraceRow.vue'
import { sourceOf, useSourceRoute } from './source-route'

const { step } = defineProps<{ step: Step }>()
const source = useSourceRoute()

const BANDS = [
  { kind: 'event', label: 'Events', none: 'No event.' },
  { kind: 'action', label: 'Store', none: 'No action.' },
  { kind: 'render', label: 'Renders', none: 'Nothing rendered.' },
] as const

const bands = computed(() =>
  BANDS.map((band) => ({
    ...band,
    rows: perFramework((side) =>
      step.rows.filter((row) => row.kind === band.kind && row.framework === side),
    ),
  })).filter(({ rows }) => rows.vue.length + rows.react.length > 0),
)

/** Each store ran the reducer itself. Where both got the same result, it is shown once. */
const reductions = computed(() => {
  const actions = step.rows.filter((row) => row.kind === 'action')
  const keys = actions.map((row) => JSON.stringify([row.name, row.changes]))
  return actions
    .map((row, i) => ({ ...row, key: keys[i]!, isOnBothSides: keys.lastIndexOf(keys[i]!) > i }))
    .filter(({ key }, i) => keys.indexOf(key) === i)
})

/** Why a side has no event of its own. */
function excuse(side: Framework): string | undefined {
  const hasCrossed = step.rows.some(
    (row) => row.kind === 'action' && row.framework === side && row.isLinked,
  )
  if (hasCrossed) return 'No twin element here, so the action crossed instead.'
  return step.missingTwin === side ? 'No twin element here.' : undefined
}

function openSource(row: Row): void {
  source.open(...sourceOf(row))
  scrollTo({ top: 0 })
}
</script>

<template>
  <div class="step">
    <template v-for="{ kind, label, none, rows } in bands" :key="kind">
      <div class="band">
        <span class="label">{{ label }}</span>
        <ul
          v-for="side in FRAMEWORKS"
          :key="side"
          :class="side"
          :data-side="FRAMEWORK_NAMES[side]"
          :aria-label="`${label} in ${FRAMEWORK_NAMES[side]}`"
        >
          <TraceRow
            v-for="(row, index) in rows[side]"
            :key="index"
            :row="row"
            opens-source
            @open="openSource(row)"
          />
          <li v-if="rows[side].length === 0" class="none">
            {{ (kind === 'event' && excuse(side)) || none }}
          </li>
        </ul>
      </div>
      <div v-if="kind === 'action'" class="reducer">
        <button
          v-for="action in reductions"
          :key="action.key"
          title="Show this in the source"
          @click="openSource(action)"
        >
          <b>
            Shared reducer{{
              action.isOnBothSides ? '' : `, in ${FRAMEWORK_NAMES[action.framework]}`
            }}
          </b>
          <StateChanges :changes="action.changes" />
        </button>
      </div>
    </template>
  </div>
</template>

<style scoped>
.step {
  padding-bottom: 6px;
}

.band {
  display: grid;
  grid-template: 'vue label react' / minmax(0, 1fr) 72px minmax(0, 1fr);
  padding-block: 2px;
  border-top: 1px solid var(--line);
}

.label {
  grid-area: label;
  color: var(--muted);
  font-size: 10.5px;
  font-weight: 600;
  line-height: 24px;
  letter-spacing: 0.06em;
  text-align: center;
  text-transform: uppercase;
}

ul {
  margin: 0;
  padding: 0 8px;
  list-style: none;
}

.none {
  padding: 2px 8px;
  color: var(--muted);
  font-size: 13px;
  line-height: 20px;
}

.reducer {
  display: grid;
  background: var(--tint);

  button {
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 10px;
    min-height: 26px;
    padding: 3px 16px;
    border: 0;
    border-radius: 0;
    background: none;
    font-weight: 400;
    outline-offset: -2px;
  }

  b {
    color: var(--accent);
    font-weight: 600;
  }

  + .band {
    border-top: 0;
  }
}

@media (width < 640px) {
  .band {
    grid-template: 'label' / minmax(0, 1fr);
    padding-block: 4px;
  }

  .label {
    padding-left: 16px;
    text-align: left;
  }

  ul::before {
    content: attr(data-side) / '';
    padding-left: 8px;
    font-size: 12px;
    font-weight: 600;
  }

  .reducer button {
    justify-content: start;
  }
}
</style>
