<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue'
import type { Sandbox } from './sandbox'

const { sandbox } = defineProps<{ sandbox: Sandbox }>()
const { state, element } = sandbox.preview
const { loading } = sandbox

const host = useTemplateRef('host')
onMounted(() => host.value?.append(element))
</script>

<template>
  <div class="preview">
    <p v-if="loading" class="loading muted" role="status">
      Loading {{ loading.what }}
      <progress :value="loading.fraction" :aria-label="`Loading ${loading.what}`" />
    </p>
    <p v-else-if="!state.isShowing" class="muted">
      <template v-if="sandbox.isHeld?.value">Nothing runs until you press Run.</template>
      <template v-else-if="sandbox.problem.value">Nothing is running.</template>
      <template v-else>Starting…</template>
    </p>
    <slot />
    <div ref="host" />
  </div>
</template>

<style scoped>
.preview {
  position: relative;
  display: grid;
  place-content: center;
  font-size: 13px;

  .loading {
    position: absolute;
    inset: auto 0 0;
    z-index: 1;
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 4px 14px;
    background: var(--surface);

    progress {
      flex: 1;
    }
  }

  :deep(iframe) {
    position: absolute;
    inset: var(--bar, 0px) 0 0;
    width: 100%;
    height: calc(100% - var(--bar, 0px));
    border: 0;
  }

  :deep(iframe[inert]) {
    opacity: 0;
  }
}
</style>
