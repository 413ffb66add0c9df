<script setup lang="ts">
import type { DraftHandle } from '../work/drafts'

defineProps<{ draft: DraftHandle }>()
</script>

<template>
  <button v-if="draft.canRestore" class="quiet" @click="draft.restore">Restore my code</button>
  <button
    class="quiet"
    title="Go back to the original code"
    :aria-disabled="!draft.isChanged"
    @click="draft.reset"
  >
    Reset
  </button>
</template>
