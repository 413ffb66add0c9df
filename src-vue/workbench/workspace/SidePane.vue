<script setup lang="ts">
import { watch } from 'vue'
import { FRAMEWORK_NAMES } from '../../../shared/helpers/framework'
import { placeOfRow } from '../../../shared/trace/source'
import type { Row } from '../../../shared/trace/events'
import type { Sandbox } from '../sandbox/sandbox'
import SandboxCode from '../sandbox/SandboxCode.vue'
import SandboxOutput from '../sandbox/SandboxOutput.vue'
import SandboxPreview from '../sandbox/SandboxPreview.vue'
import { layout } from './layout'
import type { Marks } from './marks'

const { sandbox, marks } = defineProps<{ sandbox: Sandbox; marks: Marks; managesFiles?: boolean }>()
const { framework, draft } = sandbox

function showSource(row: Row): void {
  const place = placeOfRow(row, draft.files)
  if (place) marks.show(framework, place)
}

watch(
  () => draft.files,
  () => marks.clear(framework),
)
</script>

<template>
  <section class="side" :class="framework" :aria-label="FRAMEWORK_NAMES[framework]">
    <SandboxCode :sandbox="sandbox" :marks="marks" :manages-files="managesFiles" />
    <SandboxPreview :sandbox="sandbox"><slot /></SandboxPreview>
    <SandboxOutput
      v-model:is-folded="layout.isOutputFolded"
      :sandbox="sandbox"
      @choose="showSource"
    />
  </section>
</template>
