<script lang="ts">
/** Shared by the two panes, so that each can mark the twin of a line in the other. */
const pointed = shallowRef<LineRef>()
</script>

<script setup lang="ts">
import lessons from 'virtual:lessons'
import pairs from 'virtual:task-sources'
import { computed, shallowRef, watch } from 'vue'
import { linesIn, linksAt, type LineRef } from '../../../shared/code/line-links'
import { textOf } from '../../../shared/code/tokens'
import { FRAMEWORK_NAMES, type Framework } from '../../../shared/helpers/framework'
import * as trace from '../../../shared/trace/source'
import CodeView from '../code/CodeView.vue'
import CopyButton from '../ui/CopyButton.vue'
import { useSession } from './session'
import { sourceOf, useSourceRoute, type Mark } from './source-route'

const { framework } = defineProps<{ framework: Framework }>()
const source = useSourceRoute()
const { timeline } = useSession()

const GROUPS = [
  { label: 'This side', files: pairs.filter((pair) => !pair.isShared) },
  { label: 'Shared by both', files: pairs.filter((pair) => pair.isShared) },
]

const pair = computed(() => pairs.find(({ name }) => name === source.file.value) ?? pairs[0]!)
const file = computed(() => pair.value[framework])
const related = computed(() => lessons.filter(({ inTasks }) => inTasks?.file === pair.value.name))

// A gesture made while the source is open marks the lines that it ran.
const mark = shallowRef<Mark>(source.mark.value)
watch(source.mark, (chosen) => (mark.value = chosen))
watch(timeline.steps, (steps) => {
  const sources = steps
    .at(-1)
    ?.rows.filter(({ kind }) => kind !== 'render')
    .map(sourceOf)
  mark.value = sources?.find(([name]) => name === pair.value.name)?.[1] ?? mark.value
})

const marked = computed(() => {
  const { event, field, action, render, lesson } = mark.value
  const text = textOf(file.value.lines)
  if (event) return trace.linesOfEvent(text, framework, event)
  if (field) return trace.linesOfField(text, framework)
  if (action) return trace.linesOfAction(text, action)
  if (render) return trace.linesOfRender(text, framework, pair.value.name, render.split(','))
  return related.value.find(({ slug }) => slug === lesson)?.inTasks?.lines[framework]
})

const linesOf = (links: typeof pair.value.links): number[] =>
  linesIn(links, framework, file.value.path)
const linked = computed(() => linesOf(pair.value.links))
const paired = computed(() => pointed.value && linesOf(linksAt(pair.value.links, pointed.value)))

function point(line?: number): void {
  pointed.value = line ? { side: framework, file: file.value.path, line } : undefined
}

const selected = computed({ get: () => pair.value.name, set: (name) => source.open(name) })
</script>

<template>
  <div class="source">
    <div class="bar">
      <select v-model="selected" :aria-label="`${FRAMEWORK_NAMES[framework]} source file`">
        <optgroup v-for="{ label, files } in GROUPS" :key="label" :label="label">
          <option v-for="{ name } in files" :key="name" :value="name">{{ name }}</option>
        </optgroup>
      </select>
      <code class="muted">{{ file.path }}</code>
      <CopyButton class="push" :text="() => textOf(file.lines)" />
    </div>
    <CodeView
      :lines="file.lines"
      :marked="marked"
      :linked="linked"
      :paired="paired"
      :label="file.path"
      @point="point"
    />
    <p v-if="pair.isShared" class="lessons muted">Both sides run this same file.</p>
    <p v-else-if="related.length > 0" class="lessons">
      <span class="muted">Lessons:</span>
      <RouterLink v-for="{ slug, title } in related" :key="slug" :to="`/lessons/${slug}`">
        {{ title }}
      </RouterLink>
    </p>
  </div>
</template>

<style scoped>
.source {
  display: flex;
  flex-direction: column;
  height: max(290px, 100vh - 430px);
  border-top: 1px solid var(--line);

  pre {
    flex: 1;
  }
}

.bar {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 3px 8px 3px 16px;
  border-bottom: 1px solid var(--line);
  background: var(--sunken);
  font-size: 13px;

  code {
    overflow: hidden;
    font-size: 12px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
}

.lessons {
  display: flex;
  flex-wrap: wrap;
  gap: 0 12px;
  padding: 3px 16px;
  border-top: 1px solid var(--line);
  font-size: 12px;
  line-height: 24px;
}
</style>
