<script setup lang="ts">
import { FRAMEWORK_NAMES, FRAMEWORKS, perFramework } from '../../../shared/helpers/framework'
import { filesOf, type Lesson } from '../../../shared/sandbox/example'
import ApiControls from '../sandbox/ApiControls.vue'
import { createApiSettings, useSandbox } from '../sandbox/sandbox'
import SandboxPane from '../sandbox/SandboxPane.vue'
import ShareButton from '../sandbox/ShareButton.vue'
import { useTitle } from '../shell/title'
import { useDraft } from '../work/drafts'
import { advance, progress } from '../work/progress'
import LessonPager from './LessonPager.vue'
import LessonProse from './LessonProse.vue'
import LessonTrap from './LessonTrap.vue'

const { lesson } = defineProps<{ lesson: Lesson }>()
const { slug, title, html, docs, inTasks, pairs } = lesson

useTitle(title)
advance(slug, 'read')

const api = createApiSettings()
const twins = perFramework((framework) => {
  const example = lesson.twins[framework]
  const draft = useDraft(`${slug}/${framework}`, filesOf(example))
  return useSandbox({
    framework,
    title: `${FRAMEWORK_NAMES[framework]} preview`,
    draft,
    example,
    api,
  })
})
</script>

<template>
  <article>
    <div class="page-head">
      <h1>{{ title }}</h1>
      <ShareButton :code="() => perFramework((side) => twins[side].draft.files)" />
      <RouterLink class="button" :to="`/lessons/${slug}/exercise`">Exercise</RouterLink>
    </div>
    <p class="summary"><LessonProse :html="html.summary" is-inline /></p>
    <p class="try"><b>Try this.</b> <LessonProse :html="html.tryThis" is-inline /></p>

    <ApiControls :sandboxes="[twins.vue, twins.react]" />
    <div class="twins">
      <SandboxPane
        v-for="side in FRAMEWORKS"
        :key="side"
        :sandbox="twins[side]"
        :heading="FRAMEWORK_NAMES[side]"
      />
    </div>

    <div class="columns">
      <section>
        <h2>Why they differ</h2>
        <LessonProse :html="html.why" />
      </section>
      <section>
        <h2>At a glance</h2>
        <table class="panel">
          <thead>
            <tr>
              <th v-for="side in FRAMEWORKS" :key="side" :class="side">
                {{ FRAMEWORK_NAMES[side] }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(pair, index) in pairs" :key="index">
              <td v-for="side in FRAMEWORKS" :key="side">
                <code>{{ pair[side] }}</code>
              </td>
            </tr>
          </tbody>
        </table>
        <p class="links">
          <a
            v-for="side in FRAMEWORKS"
            :key="side"
            :class="side"
            :href="docs[side]"
            target="_blank"
            rel="noreferrer"
          >
            Official docs, {{ FRAMEWORK_NAMES[side] }} side
          </a>
          <RouterLink
            v-if="inTasks"
            :to="{ path: '/', query: { source: inTasks.file, lesson: slug } }"
          >
            See it in the task manager
          </RouterLink>
        </p>
      </section>
    </div>

    <LessonTrap :lesson="lesson" :api="api" />

    <div class="panel turn">
      <div>
        <h2>Your turn</h2>
        <p class="muted">
          {{
            progress.get(slug) === 'solved'
              ? 'You have solved this exercise.'
              : 'Write it in React, and have it checked right here.'
          }}
        </p>
      </div>
      <RouterLink class="button primary" :to="`/lessons/${slug}/exercise`"
        >Open the exercise</RouterLink
      >
    </div>
    <LessonPager :slug="slug" />
  </article>
</template>

<style scoped>
.summary {
  max-width: 1000px;
  font-size: 16px;
}

.try {
  margin-block: 10px 14px;
  padding-left: 12px;
  border-left: 3px solid var(--accent);
  font-size: 14px;

  b {
    color: var(--accent);
    font-weight: 620;
  }
}

table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
  font-size: 12.5px;
}

th,
td {
  padding: 8px 14px;
  text-align: left;
  vertical-align: top;
  overflow-wrap: anywhere;
}

th {
  background: var(--tint);
  color: var(--accent);
  font-size: 13px;
}

td {
  border-top: 1px solid var(--line);
}

.links {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 20px;
  margin-top: 14px;
  font-size: 14px;
}

.turn {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 12px;
  margin-top: 40px;
  padding: 18px 22px;

  h2 {
    font-size: 19px;
  }

  .button {
    min-height: 38px;
    padding-inline: 18px;
    font-size: 14px;
  }
}
</style>
