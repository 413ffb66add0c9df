<script setup lang="ts">
import names from 'virtual:dictionary-names'
import { computed } from 'vue'
import { entriesNamed, pathOfName } from '../../../shared/dictionary/entry'
import type { Note } from '../../translate'
import { lessons, lessonTitle } from '../lessons/catalogue'
import InlineCode from '../ui/InlineCode.vue'

const { notes } = defineProps<{ notes: Note[] }>()
const emit = defineEmits<{ show: [note: Note] }>()

/** Each message once, with every place where it holds. */
function byMessage(kind: Note['kind']): [Note, ...Note[]][] {
  const found = new Map<string, [Note, ...Note[]]>()
  for (const note of notes.filter((each) => each.kind === kind))
    if (!found.get(note.message)?.push(note)) found.set(note.message, [note])
  return [...found.values()]
}

const groups = computed(() =>
  (
    [
      { kind: 'manual', title: 'Left for you' },
      { kind: 'explained', title: 'What changed' },
    ] as const
  )
    .map((group) => ({ ...group, members: byMessage(group.kind) }))
    .filter(({ members }) => members.length > 0),
)
const toRead = computed(() =>
  lessons.filter(({ slug }) => notes.some(({ lesson }) => lesson === slug)),
)
const hasEntry = (name?: string): name is string =>
  name !== undefined && entriesNamed(names, name).length > 0
</script>

<template>
  <template v-for="{ kind, title, members } in groups" :key="kind">
    <h2 :class="kind">{{ title }}</h2>
    <ul>
      <li v-for="[note, ...others] in members" :key="note.message" :data-note="kind">
        <span class="places">
          <button
            v-for="(place, index) in [note, ...others]"
            :key="index"
            class="quiet"
            title="Show these lines"
            :aria-label="`${place.file}:${place.line}`"
            @click="emit('show', place)"
          >
            {{ index > 0 && place.file === note.file ? '' : place.file }}:{{ place.line }}
          </button>
        </span>
        <InlineCode :text="note.message" />{{ ' ' }}
        <RouterLink v-if="kind === 'manual' && hasEntry(note.name)" :to="pathOfName(note.name)"
          >Dictionary: {{ note.name }}</RouterLink
        >
        <RouterLink
          v-else-if="note.lesson"
          :to="`/lessons/${note.lesson}`"
          :aria-label="`Lesson: ${lessonTitle(note.lesson)}`"
          >Lesson</RouterLink
        >
      </li>
    </ul>
  </template>
  <template v-if="toRead.length > 0">
    <h2>Lessons for this code</h2>
    <ol>
      <li v-for="{ slug, title } in toRead" :key="slug">
        <RouterLink :to="`/lessons/${slug}`">{{ title }}</RouterLink>
      </li>
    </ol>
  </template>
</template>

<style scoped>
.manual {
  color: var(--warning);
}

ul,
ol {
  display: grid;
  gap: 6px;
  margin: -6px 0 0;
  padding-left: 22px;
  font-size: 13px;
  overflow-wrap: anywhere;
}

ul {
  padding: 0;
  list-style: none;
}

.places {
  display: flex;
  flex-wrap: wrap;
  margin-left: -4px;
}

/* Stacked, the code comes after these, and must not be pushed far down. */
@media (width < 900px) {
  ul {
    max-height: 40vh;
    padding-left: 4px;
    overflow-y: auto;
  }
}

button.quiet {
  min-height: 24px;
  padding-inline: 4px;
  color: var(--vue);
  font: 600 12px var(--mono);
  white-space: normal;
}
</style>
