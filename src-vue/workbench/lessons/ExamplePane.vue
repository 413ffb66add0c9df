<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue'
import type { ApiSettings } from '../../../shared/lessons/checks'
import { filesOf, type Example } from '../../../shared/sandbox/example'
import ApiControls from '../sandbox/ApiControls.vue'
import { useSandbox } from '../sandbox/sandbox'
import SandboxPane from '../sandbox/SandboxPane.vue'
import { useDraft } from '../work/drafts'

const { example, title, draftId, api, isTrap } = defineProps<{
  example: Example
  heading: string
  title: string
  draftId: string
  api: ApiSettings
  /** A trap opens on request, far from the page's own server controls. */
  isTrap?: boolean
}>()

const draft = useDraft(draftId, filesOf(example))
const sandbox = useSandbox({ framework: example.program.framework, title, draft, example, api })

// The button that opened it is gone, and the focus with it.
const root = useTemplateRef('root')
onMounted(() => isTrap && root.value?.focus({ preventScroll: true }))
</script>

<template>
  <div ref="root" tabindex="-1">
    <ApiControls v-if="isTrap" :sandboxes="[sandbox]" />
    <SandboxPane :sandbox="sandbox" :heading="heading" />
  </div>
</template>

<style scoped>
div {
  outline: none;
}
</style>
