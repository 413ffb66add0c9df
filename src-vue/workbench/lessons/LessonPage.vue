<script setup lang="ts">
import { findLines } from '../../../shared/code/tokens'
import { perFramework } from '../../../shared/helpers/framework'
import { filesOf, type Lesson } from '../../../shared/sandbox/example'
import { createApiSettings } from '../sandbox/sandbox'
import ShareButton from '../sandbox/ShareButton.vue'
import { useTitle } from '../shell/title'
import { advance } from '../work/progress'
import { useLink } from '../workspace/link'
import { useMarks } from '../workspace/marks'
import TheWorkspace from '../workspace/TheWorkspace.vue'
import { intactLinks, useExample } from './example'
import LessonBar from './LessonBar.vue'
import LessonGlance from './LessonGlance.vue'
import LessonProse from './LessonProse.vue'

const { lesson, isTrap } = defineProps<{ lesson: Lesson; isTrap: boolean }>()
const { slug, title, html } = lesson
const trap = isTrap ? lesson.trap : undefined

useTitle(trap ? `The trap: ${title}` : title)
advance(slug, 'read')

const api = createApiSettings()
const twins = {
  vue:
    trap && lesson.trapOriginal
      ? useExample(`${slug}/trap-vue`, lesson.trapOriginal, { api })
      : useExample(`${slug}/vue`, lesson.twins.vue, { api }),
  react: trap
    ? useExample(`${slug}/trap`, trap, { api, tag: 'Broken on purpose' })
    : useExample(`${slug}/react`, lesson.twins.react, { api }),
}
const link = useLink(twins)

const code = () => perFramework((side) => twins[side].draft.files)
const shipped = perFramework((side) => filesOf(lesson.twins[side]))
const marks = useMarks(() => intactLinks(lesson.links, shipped, code()))

const wrong = trap?.files[0]
if (wrong) {
  const stem = wrong.name.split('.')[0]
  marks.open.vue =
    Object.keys(twins.vue.draft.files).find((name) => name.startsWith(`${stem}.`)) ??
    lesson.links[0]?.vue.file
  marks.open.react = wrong.name
  if (!twins.react.draft.isChanged)
    marks.show('react', {
      file: wrong.name,
      // Each comment, and the line that it is about.
      lines: findLines(wrong.lines, (line) => line.includes('Wrong')).flatMap((line) => [
        line,
        line + 1,
      ]),
    })
}
</script>

<template>
  <TheWorkspace v-bind="twins" :link="link" :marks="marks" guide-label="Explanation">
    <template #bar>
      <LessonBar :lesson="lesson" :part="trap ? 'trap' : ''">
        <ShareButton :code="code" />
      </LessonBar>
    </template>

    <template v-if="trap">
      <h1><span class="trap">The trap:</span> <LessonProse :html="html.trapTitle" is-inline /></h1>
      <LessonProse :html="html.trap" />
    </template>
    <template v-else>
      <h1>{{ title }}</h1>
      <p><LessonProse :html="html.summary" is-inline /></p>
      <p class="try"><b>Try this.</b> <LessonProse :html="html.tryThis" is-inline /></p>
      <h2>Why they differ</h2>
      <LessonProse :html="html.why" />
      <template v-if="!lesson.trap">
        <h2>
          <span class="trap">The trap:</span> <LessonProse :html="html.trapTitle" is-inline />
        </h2>
        <LessonProse :html="html.trap" />
      </template>
      <LessonGlance :lesson="lesson" />
    </template>

    <template #actions>
      <RouterLink v-if="lesson.trap && !trap" class="button push" :to="`/lessons/${slug}/trap`">
        Next: run the broken version
      </RouterLink>
      <RouterLink v-else class="button push" :to="`/lessons/${slug}/exercise`"
        >Next: the exercise</RouterLink
      >
    </template>
  </TheWorkspace>
</template>

<style scoped>
.try {
  padding: 8px 12px;
  border-radius: var(--radius);
  background: var(--tint);

  b {
    color: var(--accent);
    font-weight: 620;
  }
}

.trap {
  color: var(--warning);
}

:is(h1, h2) .prose {
  line-height: inherit;
}
</style>
