<script setup lang="ts">
import steps from 'virtual:capstone-steps'
import { computed } from 'vue'
import { shorten } from '../../../shared/helpers/text'
import ProgressMark from '../lessons/ProgressMark.vue'
import { useTitle } from '../shell/title'
import { progress } from '../work/progress'
import WorkNotices from '../work/WorkNotices.vue'

defineProps<{ unknown: string }>()
useTitle('Capstone')

const reached = computed(() => steps.findLast(({ slug }) => progress.has(`capstone/${slug}`)))
</script>

<template>
  <div class="capstone">
    <WorkNotices />
    <RouterLink to="/lessons">Lessons</RouterLink>
    <h1>Capstone: port the task manager</h1>
    <p v-if="unknown" class="notice" role="status">
      There is no step called “{{ shorten(unknown, 40) }}”.
    </p>
    <p class="lede muted">
      Take a small task manager from Vue to React in {{ steps.length }} steps. It is one project,
      and it grows: each step starts from your own code, or from ours if you prefer. At the end you
      download it, and it runs under Vite.
    </p>
    <RouterLink class="button primary" :to="`/capstone/${(reached ?? steps[0]!).slug}`">
      {{ reached ? `Continue: ${reached.title}` : 'Start' }}
    </RouterLink>
    <ol class="panel">
      <li v-for="({ slug, title }, index) in steps" :key="slug">
        <RouterLink :to="`/capstone/${slug}`">
          <ProgressMark :slug="`capstone/${slug}`" /> {{ index + 1 }}. {{ title }}
        </RouterLink>
      </li>
    </ol>
  </div>
</template>

<style scoped>
.capstone {
  display: grid;
  justify-items: start;
  gap: 12px;
  max-width: 680px;
  margin: 28px auto 0;
  font-size: 14px;
}

h1 {
  font-size: clamp(24px, 4vw, 32px);
}

.lede {
  font-size: 16px;
}

.primary {
  min-height: 38px;
  padding-inline: 16px;
  font-size: 14px;
}

ol {
  width: 100%;
  margin: 8px 0 0;
  padding: 0;
  list-style: none;

  li + li {
    border-top: 1px solid var(--line);
  }

  a {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 9px 18px;
    color: inherit;
    font-weight: 550;
    text-decoration: none;
    outline-offset: -2px;

    &:hover {
      background: var(--tint);
    }
  }
}
</style>
