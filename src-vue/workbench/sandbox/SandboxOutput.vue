<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import TabList from '../ui/TabList.vue'
import StateChanges from '../trace/StateChanges.vue'
import TraceRow from '../trace/TraceRow.vue'
import type { Sandbox } from './sandbox'

const { sandbox } = defineProps<{ sandbox: Sandbox }>()
const { state } = sandbox.preview

type Tab = 'Trace' | 'Console'
const chosen = ref<Tab>()
// Until the reader chooses, code that has something to say gets the floor.
const tab = computed({
  get: () => chosen.value ?? (state.logs.length > 0 ? 'Console' : 'Trace'),
  set: (value) => (chosen.value = value),
})

const box = useTemplateRef('box')
watch(
  [tab, () => (tab.value === 'Trace' ? state.steps : state.logs)],
  () => {
    const newest = box.value?.querySelector<HTMLElement>(':scope > :last-child')
    box.value?.scrollTo({ top: newest?.offsetTop ?? 0 })
  },
  { flush: 'post' },
)
</script>

<template>
  <div class="output">
    <TabList
      v-slot="{ tab: name }"
      v-model="tab"
      class="tabs"
      :tabs="['Trace', 'Console']"
      :label="`Output of the ${sandbox.title}`"
    >
      {{ name }}
      <span v-if="name === 'Console' && state.logs.length > 0" class="count">{{
        state.logs.length
      }}</span>
    </TabList>

    <div ref="box" class="lines" role="tabpanel" tabindex="0" :aria-label="tab">
      <template v-if="tab === 'Trace'">
        <div v-for="step in state.steps" :key="step.id" class="step">
          <p>{{ step.title }}</p>
          <ul>
            <TraceRow v-for="(row, index) in step.rows" :key="index" :row="row">
              <StateChanges v-if="row.kind === 'action'" :changes="row.changes" />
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
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  border-top: 1px solid var(--line);
  background: var(--page);

  > .tabs {
    flex-direction: column;
    width: 100px;
    padding: 6px 0 6px 8px;

    :deep(button) {
      justify-content: space-between;
      gap: 2px;
    }
  }
}

.count {
  font-size: 11px;
  font-weight: 700;
}

.lines {
  position: relative;
  height: 132px;
  padding: 0 8px 4px;
  overflow: auto;
  outline-offset: -2px;
}

.step {
  padding-top: 8px;

  /* The newest step can then always scroll to the top. */
  &:last-child {
    min-height: 100%;
  }

  p {
    padding-inline: 8px;
    font-size: 13px;
    font-weight: 600;
  }

  ul {
    margin: 0;
    padding: 0;
  }

  .changes {
    margin-left: 20px;
    color: var(--shared);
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

@media (width < 480px) {
  .output {
    grid-template-columns: minmax(0, 1fr);

    > .tabs {
      flex-direction: row;
      width: auto;
      padding-bottom: 0;
    }
  }
}
</style>
