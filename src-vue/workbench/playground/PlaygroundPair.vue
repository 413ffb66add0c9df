<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import {
  FRAMEWORK_NAMES,
  FRAMEWORKS,
  perFramework,
  twinOf,
} from '../../../shared/helpers/framework'
import type { Files } from '../../../shared/sandbox/program'
import type { SharedCode } from '../../../shared/sandbox/share'
import { useProjectFiles } from '../sandbox/project-files'
import { createApiSettings, useSandbox } from '../sandbox/sandbox'
import ShareButton from '../sandbox/ShareButton.vue'
import { useDraft } from '../work/drafts'
import WorkTransfer from '../work/WorkTransfer.vue'
import { useLink } from '../workspace/link'
import { useMarks } from '../workspace/marks'
import TheWorkspace from '../workspace/TheWorkspace.vue'
import { useComparer } from './comparer'
import PlaygroundGuide from './PlaygroundGuide.vue'
import { sampleFiles } from './samples'
import { useTranslator } from './translator'
import { unusedArrivals } from './unused'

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
const translator = useTranslator(drafts)
const comparer = useComparer(twins, link)
const marks = useMarks(() => translator.links)

/** An App that was made to show a component is not what the user came to read. */
function openComponent(): void {
  marks.open.vue = translator.wrapped
  const stem = translator.wrapped?.replace(/vue$/, '')
  marks.open.react = stem && Object.keys(drafts.react.files).find((path) => path.startsWith(stem))
}

async function translate(): Promise<void> {
  comparer.clear()
  if (!(await translator.translate())) return
  openComponent()
  if (!isHeld.value) await comparer.compare()
}

async function startPort(): Promise<void> {
  comparer.clear()
  if (await translator.startPort()) openComponent()
}

async function compare(): Promise<void> {
  if (await translator.makeRunnable()) await comparer.compare()
}

async function takeIn(): Promise<void> {
  comparer.clear()
  link.sessions.splice(0, Infinity, [])
  if (await translator.makeRunnable()) openComponent()
}

function showInstead(files: Files): void {
  drafts.vue.replace(files)
  void takeIn()
}

const { notice, choose } = useProjectFiles(twins.vue)
watch(notice, (latest) => latest?.added && takeIn())

const unused = computed(() =>
  translator.isBusy ? undefined : unusedArrivals(drafts.vue.files, notice.value?.added ?? []),
)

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
    @submit="isHeld || compare()"
  >
    <template #bar>
      <h1 ref="heading" :class="{ shared: isShared }" tabindex="-1">
        {{ isShared ? 'Shared code' : 'Playground' }}
      </h1>
      <span class="push" />
      <ShareButton :code="() => perFramework((side) => drafts[side].files)" />
      <RouterLink v-if="isShared" class="button" to="/playground">My playground</RouterLink>
      <WorkTransfer v-else is-quiet />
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

    <PlaygroundGuide
      :translator="translator"
      :comparer="comparer"
      :marks="marks"
      :react="drafts.react.files"
      :has-unused="unused !== undefined"
      @sample="showInstead(sampleFiles($event))"
      @choose="choose"
      @show-unused="showInstead(unused!)"
      @port="startPort"
    />

    <template #actions>
      <button class="primary" @click="translate">Translate to React</button>
      <button :disabled="isHeld" title="Ctrl+Enter in an editor" @click="compare">
        Compare behaviour
      </button>
    </template>
  </TheWorkspace>
</template>

<style scoped>
.held {
  flex-basis: 100%;
}

/* The header's tab says it already, and the buttons need the room. */
@media (width < 440px) {
  h1:not(.shared) {
    position: absolute;
    opacity: 0;
    pointer-events: none;
  }
}
</style>
