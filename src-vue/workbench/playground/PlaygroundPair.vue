<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue'
import {
  FRAMEWORK_NAMES,
  FRAMEWORKS,
  perFramework,
  twinOf,
  type Framework,
} from '../../../shared/helpers/framework'
import type { Files } from '../../../shared/sandbox/program'
import { isWholeProject } from '../../../shared/sandbox/project/entry'
import { twinByName } from '../../../shared/sandbox/project/twin'
import type { SharedCode } from '../../../shared/sandbox/share'
import { useProjectFiles } from '../sandbox/project-files'
import { createApiSettings, useSandbox } from '../sandbox/sandbox'
import ShareButton from '../sandbox/ShareButton.vue'
import { useDraft } from '../work/drafts'
import { draftsOfAnySize } from '../work/large-drafts'
import WorkTransfer from '../work/WorkTransfer.vue'
import { useLink } from '../workspace/link'
import { useMarks } from '../workspace/marks'
import TheWorkspace from '../workspace/TheWorkspace.vue'
import AddressBar from './AddressBar.vue'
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
const drafts = perFramework((side) =>
  useDraft(`${id}/${side}`, original[side], [], draftsOfAnySize),
)
const twins = perFramework((framework) =>
  useSandbox({
    framework,
    title: `${FRAMEWORK_NAMES[framework]} preview`,
    draft: drafts[framework],
    twinFiles: () => drafts[twinOf(framework)].files,
    api,
    isHeld,
    takesProjects: true,
  }),
)
const link = useLink(twins)
const translator = useTranslator(drafts)
const comparer = useComparer(twins, link)
const marks = useMarks(() => translator.links, twinFile)

/** A store may become a slice of another name, which only the translation's links know. */
function twinFile(side: Framework, file: string): string | undefined {
  const other = twinOf(side)
  return (
    twinByName(file, drafts[other].files) ??
    translator.links.find((pair) => pair[side].file === file)?.[other].file
  )
}

const isWhole = computed(() => isWholeProject(drafts.vue.files))
const absent = computed(() => [...new Set(FRAMEWORKS.flatMap((side) => twins[side].absent.value))])
const isExpanded = ref(false)

function go(side: Framework, to: string | number): void {
  for (const one of link.isOn.value ? FRAMEWORKS : [side])
    twins[one].preview.send({ type: 'go', to })
}

/** An App that was made to show a component is not what the user came to read, and nor is a page. */
function openComponent(): void {
  const paths = Object.keys(drafts.vue.files)
  const file =
    translator.wrapped ??
    paths.find((path) => path === marks.open.vue) ??
    paths.find((path) => /^(src\/)?App\.vue$/.test(path))
  if (file) marks.choose('vue', file)
}
openComponent()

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
  marks.open.vue = undefined
  openComponent()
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
    :class="{ whole: isWhole, expanded: isExpanded }"
    :link="link"
    :marks="marks"
    guide-label="Guide"
    :manages-files="FRAMEWORKS"
    @submit="isHeld || compare()"
    @keydown.esc="isExpanded = false"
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
      :absent="absent"
      :has-failed="isWhole && twins.vue.problem.value !== undefined"
      @sample="showInstead(sampleFiles($event))"
      @choose="choose"
      @show-unused="showInstead(unused!)"
      @port="startPort"
    />

    <template #over-preview="{ sandbox: { framework, preview } }">
      <AddressBar
        v-if="preview.state.address !== undefined"
        :address="preview.state.address"
        :side="FRAMEWORK_NAMES[framework]"
        @go="go(framework, $event)"
      />
    </template>

    <template #link-bar>
      <button
        class="quiet icon expand"
        :title="isExpanded ? 'Show the code again' : 'Give the previews the whole window'"
        @click="isExpanded = !isExpanded"
      >
        {{ isExpanded ? 'Show the code' : 'Expand' }}
      </button>
    </template>

    <template #actions>
      <button class="primary" @click="translate">Translate to React</button>
      <button :disabled="isHeld" title="Ctrl+Enter in an editor" @click="compare">
        Compare behaviour
      </button>
    </template>
  </TheWorkspace>
</template>

<style src="./expanded.css" />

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
