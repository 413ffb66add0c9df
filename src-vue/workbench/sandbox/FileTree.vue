<script setup lang="ts">
import { computed, onMounted, reactive, ref, useId, useTemplateRef, watch } from 'vue'
import {
  fileNameOf,
  pathsNamed,
  treeRows,
  type TreeRow,
} from '../../../shared/sandbox/project/tree'

const MAX_FOUND = 50
/** A project this small is shown with every folder open. */
const FEW_FILES = 40

const { paths, current } = defineProps<{ paths: string[]; current: string; side: string }>()
const emit = defineEmits<{ choose: [path: string] }>()

const id = useId()
const query = ref('')
const toggled = reactive(new Set<string>())
const isOpen = (folder: string): boolean =>
  (paths.length <= FEW_FILES || current.startsWith(folder)) !== toggled.has(folder)

const isSearching = computed(() => query.value.trim() !== '')
const rows = computed((): TreeRow[] =>
  isSearching.value
    ? pathsNamed(paths, query.value)
        .slice(0, MAX_FOUND)
        .map((path) => ({ path, name: fileNameOf(path), depth: 0, isFolder: false }))
    : treeRows(paths, isOpen),
)
const indexOfCurrent = (): number =>
  Math.max(
    0,
    rows.value.findIndex(({ path }) => path === current),
  )
const active = ref(indexOfCurrent())
watch(query, () => (active.value = isSearching.value ? 0 : indexOfCurrent()))

function pick(index: number): void {
  const row = rows.value[(active.value = index)]
  if (row && !row.isFolder) emit('choose', row.path)
  else if (row && !toggled.delete(row.path)) toggled.add(row.path)
}

function move(by: number): void {
  active.value = Math.max(0, Math.min(rows.value.length - 1, active.value + by))
}

function setOpen(wanted: boolean): void {
  const row = rows.value[active.value]
  if (row?.isFolder && isOpen(row.path) !== wanted) pick(active.value)
}

const field = useTemplateRef('field')
const showActive = (): void =>
  document.getElementById(`${id}-${active.value}`)?.scrollIntoView({ block: 'nearest' })
watch(active, showActive, { flush: 'post' })
onMounted(() => {
  field.value?.focus()
  showActive()
})
</script>

<template>
  <div class="file-tree">
    <input
      ref="field"
      v-model="query"
      role="combobox"
      placeholder="Open a file by name"
      :aria-label="`Open a ${side} file by name`"
      aria-haspopup="tree"
      :aria-expanded="rows.length > 0"
      :aria-controls="id"
      :aria-activedescendant="rows[active] && `${id}-${active}`"
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
      @keydown.right="setOpen(true)"
      @keydown.left="setOpen(false)"
      @keydown.enter.prevent="pick(active)"
    />
    <!-- The focus stays in the field, so that typing always searches. -->
    <ul
      v-show="rows.length > 0"
      :id="id"
      role="tree"
      tabindex="-1"
      :aria-label="`All ${side} files`"
      @mousedown.prevent
    >
      <li
        v-for="({ path, name, depth, isFolder }, index) in rows"
        :id="`${id}-${index}`"
        :key="path"
        role="treeitem"
        :class="{ icon: isFolder, next: isFolder, current: path === current }"
        :style="{ '--depth': depth }"
        :aria-level="depth + 1"
        :aria-expanded="isFolder ? isOpen(path) : undefined"
        :aria-selected="index === active"
        @click="pick(index)"
      >
        {{ name }}
        <small v-if="isSearching">{{ path.slice(0, -name.length) }}</small>
      </li>
    </ul>
    <p v-if="rows.length === 0" class="muted" role="status">No file has that in its name.</p>
  </div>
</template>

<style scoped>
.file-tree {
  position: absolute;
  inset: 100% auto auto 0;
  z-index: 20;
  display: flex;
  flex-direction: column;
  gap: 6px;
  width: min(360px, 100cqw - 16px);
  max-height: min(440px, 100dvh - 170px);
  padding: 8px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
  box-shadow: var(--shadow-raised);
  font-size: 13px;
}

input {
  flex: none;
  height: 32px;
}

ul {
  margin: 0;
  padding: 0;
  overflow: auto;
  list-style: none;
}

li {
  display: flex;
  align-items: center;
  gap: 6px;
  height: 24px;
  padding-left: calc(var(--depth) * 14px + 24px);
  border-radius: 6px;
  font: 12px var(--mono);
  white-space: nowrap;
  cursor: pointer;

  &:hover {
    background: var(--sunken);
  }

  &[aria-selected='true'] {
    background: var(--tint);
    outline: 1px solid var(--accent);
    outline-offset: -1px;
  }

  &.current {
    color: var(--accent);
    font-weight: 700;
  }

  &[aria-expanded] {
    padding-left: calc(var(--depth) * 14px + 6px);
    color: var(--muted);

    &::before {
      width: 12px;
    }
  }

  &[aria-expanded='true']::before {
    rotate: 90deg;
  }
}

small {
  overflow: hidden;
  color: var(--muted);
  font-size: 11px;
  font-weight: 400;
  text-overflow: ellipsis;
}

p {
  padding: 4px 8px;
}
</style>
