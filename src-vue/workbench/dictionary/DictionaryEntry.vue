<script setup lang="ts">
import { textOf } from '../../../shared/code/tokens'
import { GROUPS, pathOfName } from '../../../shared/dictionary/entry'
import { FRAMEWORK_NAMES, FRAMEWORKS } from '../../../shared/helpers/framework'
import CodeView from '../code/CodeView.vue'
import { lessonTitle } from '../lessons/catalogue'
import LessonProse from '../lessons/LessonProse.vue'
import CopyButton from '../ui/CopyButton.vue'
import type { Entry } from './entry'

const { entry } = defineProps<{ entry: Entry }>()
const isNuxt = entry.group === 'nuxt'
const labels = isNuxt ? { vue: 'Nuxt', react: 'Next' } : FRAMEWORK_NAMES
</script>

<template>
  <article>
    <h2>{{ entry.title ?? GROUPS[entry.group] }}</h2>
    <LessonProse class="text" :html="entry.answer" />
    <p v-if="isNuxt" class="notice">
      Nuxt and Next need a server, so this code cannot run in Tandem.
      <RouterLink v-if="!entry.title" :to="pathOfName('server components')"
        >Start with server components.</RouterLink
      >
    </p>

    <div class="twins">
      <div v-for="side in FRAMEWORKS" :key="side" class="panel" :class="side">
        <div class="panel-head">
          <h3>{{ labels[side] }}</h3>
          <code>{{ entry.names[side].join(' · ') }}</code>
          <CopyButton v-if="entry.snippets[side]" :text="() => textOf(entry.snippets[side]!)" />
        </div>
        <CodeView
          v-if="entry.snippets[side]"
          :lines="entry.snippets[side]"
          :label="`${labels[side]} code`"
        />
        <p v-else-if="entry.names[side].length > 0" class="none muted">There is no code to copy.</p>
        <p v-else class="none muted">You do not need this in {{ labels[side] }}.</p>
      </div>
    </div>

    <p class="text caveat"><b>The catch.</b> <LessonProse :html="entry.caveat" is-inline /></p>
    <p class="links">
      <RouterLink :to="`/lessons/${entry.lesson}`"
        >Lesson: {{ lessonTitle(entry.lesson) }}</RouterLink
      >
      <a
        v-for="side in FRAMEWORKS"
        :key="side"
        :class="side"
        :href="entry.docs[side]"
        target="_blank"
        rel="noreferrer"
      >
        Official docs, {{ labels[side] }} side
      </a>
    </p>
  </article>
</template>

<style scoped>
article {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 14px;

  + article {
    margin-top: 36px;
    padding-top: 24px;
    border-top: 1px solid var(--line);
  }
}

h2 {
  color: var(--muted);
  font-size: 14px;
  letter-spacing: 0;
}

.text {
  max-width: 760px;
  font-size: 16px;
}

.twins {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(400px, 100%), 1fr));
  gap: 16px;
}

.panel-head {
  flex-wrap: nowrap;
  align-items: baseline;

  code {
    flex: 1;
    min-width: 0;
    padding-block: 5px;
    color: var(--muted);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
}

.none {
  padding: 16px;
  font-size: 14px;
}

.caveat b {
  color: var(--warning);
}

.links {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 20px;
  font-size: 14px;
}
</style>
