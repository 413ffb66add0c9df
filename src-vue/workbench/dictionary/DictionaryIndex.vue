<script setup lang="ts">
import { computed, ref } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { GROUPS, pathOfName, plainName, type Group } from '../../../shared/dictionary/entry'
import TabList from '../ui/TabList.vue'
import type { Entry } from './entry'

const { entries } = defineProps<{ entries: Entry[] }>()
const [route, router] = [useRoute(), useRouter()]

const side = computed(() => (route.query.from === 'react' ? 'react' : 'vue'))
const direction = computed({
  get: () => (side.value === 'vue' ? 'From Vue' : 'From React'),
  set: (tab) => void router.replace({ query: tab === 'From Vue' ? {} : { from: 'react' } }),
})
const filter = ref('')

const REACT_HEADINGS: Partial<Record<Group, string>> = {
  pinia: 'Redux',
  redux: 'Redux',
  router: 'React Router',
  nuxt: 'Next and server components',
  ecosystem: 'Other libraries',
}

/** Read backwards, the groups would be Vue's, so React's own names go by their shape. */
function headingOf(entry: Entry, name: string): string {
  if (side.value === 'vue') return entry.title ?? GROUPS[entry.group]
  const library = REACT_HEADINGS[entry.group]
  if (library) return library
  if (/^use([A-Z]|$)/.test(name)) return 'Hooks'
  return /^[A-Z<]/.test(name) ? 'Components and types' : 'Functions, props and more'
}

const groups = computed(() => {
  const byHeading = new Map<string, Set<string>>()
  for (const entry of entries) {
    for (const name of entry.names[side.value]) {
      if (!plainName(name).includes(plainName(filter.value))) continue
      const heading = headingOf(entry, name)
      byHeading.set(heading, (byHeading.get(heading) ?? new Set<string>()).add(name))
    }
  }
  // Marks count in the order, which keeps modifiers and `$` members together.
  return [...byHeading].map(([heading, names]) => ({
    heading,
    names: [...names].sort((a, b) => a.localeCompare(b, 'en')),
  }))
})
</script>

<template>
  <p class="lede muted">
    Look up a name that you know from Vue, and see what a React developer would write. Or go
    backwards, from a name that you met in React code.
  </p>
  <div class="controls">
    <TabList v-model="direction" :tabs="['From Vue', 'From React']" label="Direction" />
    <input
      v-model="filter"
      type="search"
      aria-label="Filter the names"
      placeholder="Filter the names"
    />
  </div>
  <section v-for="{ heading, names } in groups" :key="heading" class="panel" :class="side">
    <h2>{{ heading }}</h2>
    <ul>
      <li v-for="name in names" :key="name">
        <RouterLink :to="pathOfName(name)"
          ><code>{{ name }}</code></RouterLink
        >
      </li>
    </ul>
  </section>
  <p v-if="groups.length === 0" class="muted" role="status">No name here has that in it.</p>
</template>

<style scoped>
.lede {
  max-width: 680px;
  font-size: 16px;
}

.controls {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px 16px;
  margin-block: 18px;

  input {
    height: 32px;
    font-size: 14px;
  }
}

section {
  margin-top: 14px;
  padding: 14px 18px;
}

h2 {
  margin-bottom: 8px;
  font-size: 15px;
}

ul {
  margin: 0;
  padding: 0;
  columns: 240px;
  list-style: none;

  /* One long column would be too far to scroll. */
  @media (width < 600px) {
    display: flex;
    flex-wrap: wrap;
    gap: 0 16px;
  }
}

a {
  display: block;
  font-size: 12.5px;
  line-height: 24px;
  text-decoration: none;
  overflow-wrap: anywhere;
  break-inside: avoid;

  &:hover {
    text-decoration: underline;
  }
}
</style>
