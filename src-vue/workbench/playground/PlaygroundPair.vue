<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { FRAMEWORK_NAMES, FRAMEWORKS, perFramework } from '../../../shared/helpers/framework'
import type { SharedCode } from '../../../shared/sandbox/share'
import ApiControls from '../sandbox/ApiControls.vue'
import { createApiSettings, useSandbox } from '../sandbox/sandbox'
import SandboxPane from '../sandbox/SandboxPane.vue'
import ShareButton from '../sandbox/ShareButton.vue'
import { useDraft } from '../work/drafts'
import WorkTransfer from '../work/WorkTransfer.vue'

const { id, original, isShared } = defineProps<{
  id: string
  original: SharedCode
  isShared?: boolean
}>()

const isHeld = ref(isShared)
const api = createApiSettings()
const twins = perFramework((framework) => {
  const draft = useDraft(`${id}/${framework}`, original[framework])
  return useSandbox({
    framework,
    title: `${FRAMEWORK_NAMES[framework]} preview`,
    draft,
    api,
    isHeld,
  })
})

const heading = useTemplateRef('heading')

function run(): void {
  isHeld.value = false
  heading.value?.focus()
}
</script>

<template>
  <div class="playground">
    <div class="page-head">
      <h1 ref="heading" tabindex="-1">{{ isShared ? 'Shared code' : 'Playground' }}</h1>
      <ShareButton :code="() => perFramework((side) => twins[side].draft.files)" />
      <RouterLink v-if="isShared" class="button" to="/playground">My playground</RouterLink>
      <WorkTransfer v-else />
    </div>
    <div v-if="isHeld" class="notice">
      <p>
        This code came from a link. Read it first: it runs, in a sandbox, when you say so.
        <template v-if="twins.vue.draft.isChanged || twins.react.draft.isChanged"
          >It has your earlier edits in it, and Reset takes them out.</template
        >
      </p>
      <button class="primary" @click="run">Run</button>
    </div>
    <p v-else class="muted lede">
      Type on either side and it runs. You can import Pinia, Redux Toolkit and both routers. Your
      code is kept in this browser.
    </p>

    <ApiControls :sandboxes="[twins.vue, twins.react]" />
    <div class="twins">
      <SandboxPane
        v-for="side in FRAMEWORKS"
        :key="side"
        :sandbox="twins[side]"
        :heading="FRAMEWORK_NAMES[side]"
        manages-files
      />
    </div>
  </div>
</template>

<style scoped>
.playground {
  --code-height: clamp(280px, 100vh - 500px, 640px);

  > .notice,
  > .lede {
    margin-bottom: 12px;
    font-size: 14px;
  }
}
</style>
