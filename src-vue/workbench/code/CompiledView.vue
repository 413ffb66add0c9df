<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue'
import type { Lines } from '../../../shared/code/tokens'
import { messageOf } from '../../../shared/helpers/text'
import CodeView from './CodeView.vue'
import { highlightScript } from './highlight'
import { callPrettier } from './prettier'

const { code } = defineProps<{ code: string; label: string }>()

const lines = shallowRef<Lines>([])
const failure = ref<string>()

async function layOut(): Promise<void> {
  const source = code
  failure.value = undefined
  const formatted = await callPrettier('formatCompiled', source).catch((error) => {
    failure.value = messageOf(error)
    return source
  })
  if (source === code) lines.value = highlightScript(formatted)
}

watch(() => code, layOut, { immediate: true })
</script>

<template>
  <div class="compiled">
    <CodeView :lines="lines" :label="label" />
    <div v-if="failure" class="notice" role="status">
      <p>This is not laid out. {{ failure }}</p>
      <button @click="layOut">Try again</button>
    </div>
  </div>
</template>

<style scoped>
.compiled,
.code {
  flex: 1 1 0;
  min-height: 0;
}

.compiled {
  display: flex;
  flex-direction: column;
}

.notice {
  border-radius: 0;
}
</style>
