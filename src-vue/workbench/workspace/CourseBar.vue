<script setup lang="ts">
// The line above a lesson or a capstone step: where you are, its parts, and the way on.
import { useRouter } from 'vue-router'
import ActionSelect from '../ui/ActionSelect.vue'

interface Link {
  title: string
  to: string
}

const { parent, pages, slug } = defineProps<{
  label: string
  listLabel: string
  /** Each page's address is this one's and its slug. */
  parent: Link
  pages: { slug: string; title: string }[]
  slug: string
  parts?: (Link & { isCurrent: boolean })[]
}>()

const router = useRouter()
const pathOf = (page: string): string => `${parent.to}/${page}`
const index = pages.findIndex((page) => page.slug === slug)
const [previous, next] = [pages[index - 1], pages[index + 1]]
</script>

<!-- A control with an id keeps the focus when it leads to a page that has it too. -->
<template>
  <nav :aria-label="label">
    <RouterLink class="parent" :to="parent.to">{{ parent.title }}</RouterLink>
    <ActionSelect
      id="course-list"
      :aria-label="listLabel"
      :current="slug"
      @choose="router.push(pathOf($event))"
    >
      <slot name="options" />
    </ActionSelect>
    <span v-if="parts" class="parts">
      <RouterLink
        v-for="({ title, to, isCurrent }, position) in parts"
        :id="`course-part-${position}`"
        :key="to"
        :to="to"
        :aria-current="isCurrent ? 'page' : undefined"
      >
        {{ title }}
      </RouterLink>
    </span>
    <span class="extra push"><slot /></span>
    <span class="pager">
      <RouterLink
        v-if="previous"
        id="course-previous"
        class="icon previous"
        rel="prev"
        :to="pathOf(previous.slug)"
        :aria-label="`Previous: ${previous.title}`"
        :title="previous.title"
      />
      <span class="muted">{{ index + 1 }} of {{ pages.length }}</span>
      <RouterLink
        v-if="next"
        id="course-next"
        class="icon next"
        rel="next"
        :to="pathOf(next.slug)"
        :aria-label="`Next: ${next.title}`"
        :title="next.title"
      />
    </span>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 6px;
  min-width: 0;
}

a {
  border-radius: 6px;
  color: var(--muted);
  text-decoration: none;

  &:hover {
    color: var(--text);
  }
}

.parent::after {
  content: '/' / '';
  margin-left: 10px;
  color: var(--line-strong);
}

select {
  max-width: 100%;
  padding-inline: 2px;
  border-color: transparent;
  font-weight: 600;
  field-sizing: content;

  &:hover {
    border-color: var(--line);
  }
}

.parts,
.pager {
  display: flex;
  align-items: center;
}

.parts {
  margin-left: 8px;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--sunken);

  a {
    padding: 3px 12px;
    font-weight: 500;
  }

  [aria-current] {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line);
    color: var(--text);
  }
}

.pager {
  font-variant-numeric: tabular-nums;

  .icon {
    padding: 6px;
  }
}

@media (width < 560px) {
  nav {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
  }

  .parent {
    display: none;
  }

  select {
    justify-self: start;
    text-overflow: ellipsis;
  }

  nav:has(.parts) > .pager {
    grid-area: 1 / 2 / auto / -1;
    justify-self: end;
  }

  .parts {
    grid-column: 1 / -2;
    justify-self: start;
    margin-left: -30px;

    a {
      padding-inline: 8px;
      white-space: nowrap;
    }
  }
}
</style>
