<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import { count } from '../../../shared/helpers/text'
import { fileNameOf } from '../../../shared/sandbox/project/tree'
import TabList from '../ui/TabList.vue'
import FileTree from './FileTree.vue'

const MAX_TABS = 6

// For more files than tabs can hold: a tree of them all, and tabs for those opened lately.
const { paths } = defineProps<{ paths: string[]; side: string }>()
const current = defineModel<string>({ required: true })

const opened = ref<string[]>([])
watch(
  current,
  (path) =>
    opened.value.includes(path) || (opened.value = [...opened.value, path].slice(-MAX_TABS)),
  { immediate: true },
)
const tabs = computed(() => opened.value.filter((path) => paths.includes(path)))

/** Two files named `index.ts` are told apart by their folders. */
function titleOf(path: string): string {
  const isShared = tabs.value.some((one) => one !== path && fileNameOf(one) === fileNameOf(path))
  return path
    .split('/')
    .slice(isShared ? -2 : -1)
    .join('/')
}

const isBrowsing = ref(false)
const opener = useTemplateRef('opener')
defineExpose({ browse: () => (isBrowsing.value = true) })

function close(chosen?: string): void {
  if (chosen) current.value = chosen
  opener.value?.focus()
  isBrowsing.value = false
}

function closeIfLeft({ currentTarget, relatedTarget }: FocusEvent): void {
  if (!(currentTarget as Node).contains(relatedTarget as Node)) isBrowsing.value = false
}
</script>

<template>
  <div class="browser" @focusout="closeIfLeft" @keydown.esc="close()">
    <button
      ref="opener"
      class="quiet icon tree"
      title="Open a file (Ctrl+P)"
      :aria-expanded="isBrowsing"
      @mousedown.prevent
      @click="isBrowsing ? close() : (isBrowsing = true)"
    >
      {{ count(paths.length, 'file') }}
    </button>
    <FileTree v-if="isBrowsing" :paths="paths" :current="current" :side="side" @choose="close" />
  </div>
  <TabList v-slot="{ tab }" v-model="current" :tabs="tabs" :label="`${side} files`">
    <span :title="tab">{{ titleOf(tab) }}</span>
  </TabList>
</template>

<style scoped>
.browser {
  position: relative;
  flex: none;
  margin-right: 4px;
  padding-right: 4px;
  border-right: 1px solid var(--line);

  > button.quiet {
    color: var(--accent);
    font-size: 12px;
    font-weight: 600;
  }
}

.tree {
  --icon: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' fill='none' stroke='black' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'%3E%3Cpath d='M5 5h15M5 5v14h4M5 12h4M13 12h7M13 19h7'/%3E%3C/svg%3E");
}
</style>
