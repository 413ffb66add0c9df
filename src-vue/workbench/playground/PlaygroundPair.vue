<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import {
  FRAMEWORK_NAMES,
  FRAMEWORKS,
  perFramework,
  twinOf,
} from '../../../shared/helpers/framework'
import type { SharedCode } from '../../../shared/sandbox/share'
import { createApiSettings, useSandbox } from '../sandbox/sandbox'
import ShareButton from '../sandbox/ShareButton.vue'
import { useDraft } from '../work/drafts'
import WorkTransfer from '../work/WorkTransfer.vue'
import { useLink } from '../workspace/link'
import { useMarks } from '../workspace/marks'
import TheWorkspace from '../workspace/TheWorkspace.vue'

const { id, original, isShared } = defineProps<{
  id: string
  original: SharedCode
  isShared?: boolean
}>()

const isHeld = ref(isShared)
const api = createApiSettings()
const drafts = perFramework((side) => useDraft(`${id}/${side}`, original[side]))
const twins = perFramework((framework) =>
  useSandbox({
    framework,
    title: `${FRAMEWORK_NAMES[framework]} preview`,
    draft: drafts[framework],
    twinFiles: () => drafts[twinOf(framework)].files,
    api,
    isHeld,
  }),
)
const link = useLink(twins)
const marks = useMarks()

const heading = useTemplateRef('heading')

function run(): void {
  isHeld.value = false
  heading.value?.focus()
}
</script>

<template>
  <TheWorkspace
    v-bind="twins"
    :link="link"
    :marks="marks"
    guide-label="Guide"
    :manages-files="FRAMEWORKS"
  >
    <template #bar>
      <h1 ref="heading" tabindex="-1">{{ isShared ? 'Shared code' : 'Playground' }}</h1>
      <span class="push" />
      <ShareButton :code="() => perFramework((side) => drafts[side].files)" />
      <RouterLink v-if="isShared" class="button" to="/playground">My playground</RouterLink>
      <WorkTransfer v-else />
      <div v-if="isHeld" class="notice held">
        <p>
          This code came from a link. Read it first: it runs, in a sandbox, when you say so.
          <template v-if="drafts.vue.isChanged || drafts.react.isChanged"
            >It has your earlier edits in it, and Reset takes them out.</template
          >
        </p>
        <button class="primary" @click="run">Run</button>
      </div>
    </template>

    <p>Type on either side and it runs. Your code is kept in this browser.</p>
  </TheWorkspace>
</template>

<style scoped>
.held {
  flex-basis: 100%;
}
</style>
