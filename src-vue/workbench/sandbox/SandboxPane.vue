<script setup lang="ts">
import DraftActions from './DraftActions.vue'
import type { Sandbox } from './sandbox'
import SandboxCode from './SandboxCode.vue'
import SandboxOutput from './SandboxOutput.vue'
import SandboxPreview from './SandboxPreview.vue'
import SandboxProblems from './SandboxProblems.vue'

defineProps<{ sandbox: Sandbox; heading: string; managesFiles?: boolean }>()
</script>

<template>
  <section class="panel" :class="sandbox.framework" :aria-label="heading">
    <div class="panel-head">
      <h2>{{ heading }}</h2>
      <span v-if="sandbox.example && sandbox.draft.isChanged" class="tag">Edited</span>
      <span class="push" />
      <DraftActions
        v-if="sandbox.isEditing.value || sandbox.draft.canRestore"
        :draft="sandbox.draft"
      />
      <button class="quiet" title="Run the code again from the start" @click="sandbox.restart">
        Restart
      </button>
    </div>
    <SandboxPreview :sandbox="sandbox" />
    <SandboxOutput :sandbox="sandbox" />
    <div class="code-area">
      <SandboxCode :sandbox="sandbox" :manages-files="managesFiles" />
      <SandboxProblems :sandbox="sandbox" />
    </div>
  </section>
</template>

<style scoped>
/* Side by side, two panes share their rows, so code always starts level with its twin. */
section {
  display: grid;
  grid-row: span 4;
  grid-template: subgrid / minmax(0, 1fr);
  row-gap: 0;
}

.code-area {
  display: grid;
  grid-template: 1fr auto / minmax(0, 1fr);

  /* In view while any of the code is, without pushing the line being typed. */
  > .problems {
    position: sticky;
    bottom: 0;
  }
}
</style>
