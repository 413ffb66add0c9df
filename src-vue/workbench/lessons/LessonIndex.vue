<script setup lang="ts">
import summaries from 'virtual:lessons'
import { computed } from 'vue'
import { FIRST_HOUR } from '../../../shared/lessons/order'
import { useTitle } from '../shell/title'
import { progress } from '../work/progress'
import WorkNotices from '../work/WorkNotices.vue'
import WorkTransfer from '../work/WorkTransfer.vue'
import { chapters, lessons } from './catalogue'
import FirstHour from './FirstHour.vue'
import ProgressMark from './ProgressMark.vue'
import { chooseWay, lastVisit } from './way'

useTitle('Lessons')

const pairsOf = new Map(summaries.map(({ slug, pairs }) => [slug, pairs]))
const read = computed(() => lessons.filter(({ slug }) => progress.has(slug)).length)
const solved = computed(() => lessons.filter(({ slug }) => progress.get(slug) === 'solved').length)
const last = computed(lastVisit)
const firstUnread = computed(() => FIRST_HOUR.find((slug) => !progress.has(slug)) ?? FIRST_HOUR[0])
const print = (): void => window.print()
</script>

<template>
  <div class="index">
    <WorkNotices />
    <h1>From Vue to React in {{ lessons.length }} lessons</h1>
    <p class="lede no-print">
      Each takes about five minutes: the Vue you know and its React twin, both running, then the
      trap and an exercise.
    </p>
    <div class="actions no-print">
      <RouterLink v-if="last" class="button primary" :to="last.to"
        >Continue where you were: {{ last.title }}</RouterLink
      >
      <RouterLink
        v-else
        class="button primary"
        :to="`/lessons/${firstUnread}`"
        @click="chooseWay('first hour')"
        >Start the first hour</RouterLink
      >
      <span class="muted">{{ read }} read, {{ solved }} solved</span>
      <button class="push" @click="print">Print</button>
      <WorkTransfer />
    </div>

    <FirstHour />

    <h2 class="rest no-print">There when you need them</h2>
    <p class="muted no-print">
      Every lesson, by subject. Nobody needs them all at once, and the list prints as a cheat sheet.
    </p>
    <section v-for="(chapter, index) in chapters" :key="chapter.title" class="panel">
      <div class="row head">
        <h3>{{ index + 1 }}. {{ chapter.title }}</h3>
        <div class="pair" aria-hidden="true"><b class="vue">Vue</b><b class="react">React</b></div>
      </div>
      <div v-for="{ slug, title } in chapter.lessons" :key="slug" class="row">
        <RouterLink :to="`/lessons/${slug}`" @click="chooseWay('all')"
          ><ProgressMark :slug="slug" />{{ title }}</RouterLink
        >
        <div>
          <p v-for="(pair, position) in pairsOf.get(slug)" :key="position" class="pair">
            <code class="vue"><span class="visually-hidden">Vue: </span>{{ pair.vue }}</code>
            <code class="react"><span class="visually-hidden">React: </span>{{ pair.react }}</code>
          </p>
        </div>
      </div>
    </section>
  </div>
</template>

<style scoped>
.index {
  max-width: 1120px;
  margin: 0 auto;
}

h1 {
  margin-top: 32px;
  font-size: clamp(24px, 4vw, 32px);
}

.lede {
  max-width: 680px;
  margin-top: 8px;
  color: var(--muted);
  font-size: 16px;
}

.actions {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  margin-block: 18px 22px;
  font-size: 14px;

  .primary {
    min-height: 38px;
    margin-right: 6px;
    padding: 7px 16px;
    font-size: 14px;
    white-space: normal;
  }
}

.rest {
  margin-block: 36px 4px;
  font-size: 20px;
}

section {
  margin-top: 16px;
}

.row {
  position: relative;
  display: grid;
  grid-template-columns: 260px minmax(0, 1fr);
  align-items: baseline;
  gap: 4px 16px;
  padding: 9px 18px;
  border-top: 1px solid var(--line);
  break-inside: avoid;

  a {
    color: inherit;
    font-size: 14px;
    font-weight: 550;
    text-decoration: none;

    &:hover {
      color: var(--accent);
      text-decoration: underline;
    }
  }

  .mark {
    margin-right: 10px;
    vertical-align: -2px;
  }
}

.head {
  border-top: 0;
  background: var(--sunken);
  break-after: avoid;

  h3 {
    font-size: 15px;
  }
}

.pair {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 16px;
  padding-block: 1px;
  font-size: 12.5px;
  overflow-wrap: anywhere;

  b,
  code {
    color: var(--accent);
  }
}

@media screen and (width < 760px) {
  .row {
    grid-template-columns: minmax(0, 1fr);
    padding-inline: 12px;
  }

  .pair {
    gap: 10px;
    padding-block: 3px;
    font-size: 12px;
  }
}

@media screen and (width < 520px) {
  .pair {
    grid-template-columns: minmax(0, 1fr);
    gap: 0;

    code.react::before {
      content: '→ ' / '';
    }
  }

  .head .pair {
    display: flex;
    gap: 6px;

    .react::before {
      content: '→ ';
    }
  }
}

@media print {
  h1 {
    margin: 0;
    font-size: 16pt;
  }

  section {
    margin-top: 8pt;
    border: 0;
    border-radius: 0;
    box-shadow: none;
  }

  .row {
    grid-template-columns: 22% minmax(0, 1fr);
    padding: 2pt 0;
  }

  .row a,
  .pair {
    font-size: 7.5pt;
    line-height: 1.3;
  }

  .head h3 {
    font-size: 9pt;
  }
}
</style>
