<script setup lang="ts">
import lessons from 'virtual:lessons'
import pairs from 'virtual:task-sources'
import { computed } from 'vue'
import { linesOfAction, linesOfEvent } from '../../../shared/code/task-sources'
import { textOf } from '../../../shared/code/tokens'
import { FRAMEWORK_NAMES, type Framework } from '../../../shared/helpers/framework'
import CodeView from '../code/CodeView.vue'
import CopyButton from '../ui/CopyButton.vue'
import { useSourceRoute } from './source-route'

const { framework } = defineProps<{ framework: Framework }>()
const source = useSourceRoute()

const GROUPS = [
  { label: 'This side', files: pairs.filter((pair) => !pair.isShared) },
  { label: 'Shared by both', files: pairs.filter((pair) => pair.isShared) },
]

const pair = computed(() => pairs.find(({ name }) => name === source.file.value) ?? pairs[0]!)
const file = computed(() => pair.value[framework])
const related = computed(() => lessons.filter(({ inTasks }) => inTasks?.file === pair.value.name))

const marked = computed(() => {
  const { event, action, lesson } = source.mark.value
  if (event) return linesOfEvent(pair.value, event)[framework]
  if (action) return linesOfAction(pair.value, action)[framework]
  return related.value.find(({ slug }) => slug === lesson)?.inTasks?.lines[framework]
})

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
    <CodeView :lines="file.lines" :marked="marked" :label="file.path" />
    <p v-if="pair.isShared" class="bar muted">Both sides run this same file.</p>
    <p v-else-if="related.length > 0" class="bar">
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
  height: max(360px, 100vh - 290px);

  pre {
    flex: 1;
  }
}

.bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 12px;
  padding: 6px 8px 6px 16px;
  font-size: 13px;

  &:first-child {
    border-bottom: 1px solid var(--line);
  }

  &:last-child {
    border-top: 1px solid var(--line);
  }

  code {
    font-size: 12px;
  }
}
</style>
