<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { REPLIED, UNPROMPTED, type Row } from '../../../shared/trace/events'
import ToggleSwitch from '../ui/ToggleSwitch.vue'
import TabList from '../ui/TabList.vue'
import StateChanges from '../trace/StateChanges.vue'
import TraceRow from '../trace/TraceRow.vue'
import type { Sandbox } from './sandbox'

const { sandbox } = defineProps<{ sandbox: Sandbox }>()
const isFolded = defineModel<boolean>('isFolded', { required: true })
const emit = defineEmits<{ choose: [row: Row] }>()
const { state } = sandbox.preview
const { usesCompiler } = sandbox

type Tab = 'Trace' | 'Console'
const chosen = ref<Tab>()
// Until the reader chooses, code that has something to say gets the floor.
const tab = computed({
  get: () => chosen.value ?? (state.logs.length > 0 ? 'Console' : 'Trace'),
  set(value) {
    chosen.value = value
    isFolded.value = false
  },
})

/** The newest entry from its first row, with as much of what led to it, since the last gesture, as fits. */
function topToShow({ children, clientHeight }: HTMLElement): number {
  const entries = [...children] as HTMLElement[]
  const newest = entries.at(-1)
  const rows = [...(newest?.querySelectorAll('li') ?? [])]
  const last = rows.at(-1)
  if (!newest || !last) return newest?.offsetTop ?? 0
  const gesture = state.steps.findLastIndex(({ title }) => ![UNPROMPTED, REPLIED].includes(title))
  const cause = entries[gesture] ?? newest
  const toFit = last.offsetTop + last.offsetHeight - clientHeight
  return Math.min(rows[0]!.offsetTop, Math.max(cause.offsetTop, toFit))
}

const box = useTemplateRef('box')
watch(
  [tab, () => (tab.value === 'Trace' ? state.steps : state.logs)],
  () => box.value?.scrollTo({ top: topToShow(box.value) }),
  { flush: 'post' },
)
</script>

<template>
  <div class="output">
    <div class="tabs">
      <TabList
        v-slot="{ tab: name }"
        v-model="tab"
        :tabs="['Trace', 'Console']"
        :label="`Output of the ${sandbox.title}`"
      >
        {{ name }}
        <span v-if="name === 'Console' && state.logs.length > 0" class="count">{{
          state.logs.length
        }}</span>
      </TabList>
      <span class="push" />
      <ToggleSwitch
        v-if="sandbox.framework === 'react'"
        v-model="usesCompiler"
        title="Memoise components at build time"
        >React Compiler</ToggleSwitch
      >
      <button
        class="icon"
        :class="isFolded ? 'up' : 'down'"
        :aria-label="`Show the ${tab.toLowerCase()} of the ${sandbox.title}`"
        :aria-expanded="!isFolded"
        @click="isFolded = !isFolded"
      />
    </div>

    <div v-show="!isFolded" ref="box" class="lines" role="tabpanel" tabindex="0" :aria-label="tab">
      <template v-if="tab === 'Trace'">
        <div v-for="step in state.steps" :key="step.id" class="step">
          <p>{{ step.title }}</p>
          <ul>
            <TraceRow
              v-for="(row, index) in step.rows"
              :key="index"
              :row="row"
              opens-source
              @open="emit('choose', row)"
            >
              <details v-if="row.kind === 'action' && row.changes.length > 1">
                <summary>{{ row.changes.length }} changes</summary>
                <StateChanges :changes="row.changes" />
              </details>
              <StateChanges v-else-if="row.kind === 'action'" :changes="row.changes" />
            </TraceRow>
          </ul>
        </div>
        <p v-if="state.steps.length === 0" class="none">No component has rendered.</p>
      </template>
      <template v-else>
        <pre v-for="(line, index) in state.logs" :key="index" :data-level="line.level">{{
          line.text
        }}</pre>
        <p v-if="state.logs.length === 0" class="none">Nothing has been logged.</p>
      </template>
    </div>
  </div>
</template>

<style scoped>
.output {
  display: flex;
  flex-direction: column;
  min-height: 28px;
  background: var(--page);
}

.tabs {
  display: flex;
  align-items: center;
  padding: 2px 4px 0 6px;

  :deep(button) {
    min-height: 24px;
    font-size: 12px;
  }

  [role='switch'] {
    color: var(--muted);
  }
}

.count {
  font-size: 11px;
  font-weight: 700;
}

.lines {
  position: relative;
  flex: 1 1 0;
  padding: 0 6px;
  overflow: auto;
  scrollbar-width: thin;
  outline-offset: -2px;
}

/* Rows run on like words, so that a whole step fits in a few lines. */
.step {
  display: flex;
  flex-wrap: wrap;
  align-content: start;
  align-items: baseline;

  /* The newest step can then always scroll to the top. */
  &:last-child {
    min-height: 100%;
  }

  p {
    padding-inline: 8px 6px;
    color: var(--muted);
    font-size: 12px;
    line-height: 24px;
    font-weight: 600;
  }

  ul {
    display: contents;
  }

  li {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    min-width: 0;
  }

  :deep(.row) {
    width: auto;
    padding-inline: 6px;
    font-size: 12px;
  }

  :deep(code) {
    font-size: 11.5px;
  }

  .changes,
  summary {
    margin-inline: 6px;
    color: var(--shared);
  }

  summary {
    font-size: 12px;
    line-height: 24px;
    cursor: pointer;
  }
}

.none {
  padding: 9px 8px;
  color: var(--muted);
  font-size: 13px;
}

pre {
  margin-top: 2px;
  padding: 1px 8px;
  border-radius: 4px;
  font-size: 12px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;

  &:first-child {
    margin-top: 8px;
  }

  &[data-level='warn'] {
    background: var(--warning-tint);
    color: var(--warning);

    &::before {
      content: 'Warning: ';
      font-weight: 700;
    }
  }

  &[data-level='error'] {
    background: var(--danger-tint);
    color: var(--danger);

    &::before {
      content: 'Error: ';
      font-weight: 700;
    }
  }
}
</style>
