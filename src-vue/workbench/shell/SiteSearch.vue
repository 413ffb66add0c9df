<script setup lang="ts">
import { computed, onUnmounted, ref, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import { listen } from '../../../shared/helpers/emitter'
import { isComposing, isSearchShortcut } from '../../../shared/browser/keyboard'
import LoadFailed from './LoadFailed.vue'
import type { Result } from './search'
import { searchRequests } from './shortcuts'

const router = useRouter()
const input = useTemplateRef('input')
const listId = useId()

const query = ref('')
const isFocused = ref(false)
const hasFailed = ref(false)
const active = ref(0)
const search = shallowRef<(query: string) => Result[]>()

const results = computed(() => search.value?.(query.value) ?? [])
const isOpen = computed(() => isFocused.value && query.value.trim() !== '')
watch(query, () => (active.value = 0))

async function loadIndex(): Promise<void> {
  try {
    search.value ??= (await import('./search')).searchSite
  } catch {
    hasFailed.value = true
  }
}

function go(entry: Result | undefined): void {
  if (!entry) return
  query.value = ''
  input.value?.blur()
  void router.push(entry.path)
}

async function handleKeyDown(event: KeyboardEvent): Promise<void> {
  if (isComposing(event)) return
  if (event.key === 'Escape') query.value = ''
  if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
    event.preventDefault()
    const { length } = results.value
    active.value = (active.value + (event.key === 'ArrowUp' ? length - 1 : 1)) % length || 0
  }
  if (event.key === 'Enter') {
    // A quick typist gets here before the index does.
    await loadIndex()
    go(results.value[active.value])
  }
}

onUnmounted(searchRequests.on(() => input.value?.focus()))
onUnmounted(
  listen<KeyboardEvent>(window, 'keydown', (event) => {
    if (!isSearchShortcut(event)) return
    event.preventDefault()
    input.value?.focus()
  }),
)
</script>

<template>
  <div class="icon find" role="search" @focusin="isFocused = true" @focusout="isFocused = false">
    <input
      ref="input"
      v-model="query"
      role="combobox"
      aria-label="Search lessons and the dictionary"
      placeholder="Search: v-model, useEffect…"
      autocomplete="off"
      spellcheck="false"
      maxlength="100"
      aria-autocomplete="list"
      aria-keyshortcuts="/ Control+K Meta+K"
      :aria-expanded="isOpen && results.length > 0"
      :aria-controls="listId"
      :aria-activedescendant="isOpen && results.length > 0 ? `${listId}-${active}` : undefined"
      @focus="loadIndex"
      @keydown="handleKeyDown"
    />
    <kbd aria-hidden="true">/</kbd>

    <div v-show="isOpen && (search || hasFailed)" class="results" @mousedown.prevent>
      <ul v-show="results.length > 0" :id="listId" role="listbox" aria-label="Results">
        <li
          v-for="(entry, index) in results"
          :id="`${listId}-${index}`"
          :key="index"
          role="option"
          :aria-selected="index === active"
          @mousemove="active = index"
          @click="go(entry)"
        >
          <b
            >{{ entry.title }} <small>{{ entry.kind }}</small></b
          >
          <span>{{ entry.summary }}</span>
        </li>
      </ul>
      <LoadFailed v-if="hasFailed" />
      <p v-else-if="isOpen && results.length === 0" role="status">
        Nothing matches. Try a word from either framework, such as <code>watch</code> or
        <code>memo</code>.
      </p>
    </div>
  </div>
</template>

<style scoped>
.find {
  position: relative;
  display: flex;
  flex: 1 1 100px;
  align-items: center;
  max-width: 300px;
  color: var(--muted);

  &::before {
    position: absolute;
    left: 10px;
  }
}

input {
  width: 100%;
  height: 32px;
  padding-inline: 32px 28px;
  border-color: transparent;
  background: var(--sunken);
  color: var(--text);
  font-size: 13px;
  text-overflow: ellipsis;
}

kbd {
  position: absolute;
  right: 8px;
  font-size: 11px;
  pointer-events: none;

  @media (pointer: coarse) {
    display: none;
  }
}

.results {
  position: absolute;
  top: 38px;
  right: -38px;
  z-index: 10;
  width: min(480px, 100vw - 20px);
  padding: 6px;
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow-raised);
  font-size: 13px;

  ul {
    margin: 0;
    padding: 0;
  }

  li,
  p {
    display: block;
    padding: 7px 12px;
    border-radius: var(--radius);
  }

  li {
    cursor: pointer;
  }

  b,
  span {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  b {
    color: var(--text);
    font-size: 14px;
    font-weight: 600;
  }

  small {
    float: right;
    color: var(--muted);
    font-size: 12px;
    font-weight: 400;
  }

  [aria-selected='true'] {
    background: var(--tint);
    box-shadow: inset 3px 0 var(--accent);
  }
}
</style>
