<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue'
import type { Sandbox } from './sandbox'

const { sandbox } = defineProps<{ sandbox: Sandbox }>()
const { state, element } = sandbox.preview

const host = useTemplateRef('host')
onMounted(() => host.value?.append(element))
</script>

<template>
  <div
    class="preview"
    :style="{ minHeight: `clamp(var(--preview-height, 120px), ${state.height}px, 460px)` }"
  >
    <p v-if="!state.isShowing" class="muted">
      <template v-if="sandbox.isHeld?.value">Nothing runs until you press Run.</template>
      <template v-else-if="sandbox.problem.value">Nothing is running.</template>
      <template v-else>Starting…</template>
    </p>
    <div ref="host" />
  </div>
</template>

<style scoped>
.preview {
  position: relative;
  display: grid;
  place-content: center;
  font-size: 13px;

  :deep(iframe) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border: 0;
  }

  :deep(iframe[inert]) {
    opacity: 0;
  }
}
</style>
