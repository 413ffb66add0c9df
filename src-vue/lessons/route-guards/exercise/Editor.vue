<script setup lang="ts">
import { computed, onUnmounted, ref } from 'vue'
import { onBeforeRouteLeave, useRoute, useRouter } from 'vue-router'

const route = useRoute()
const router = useRouter()
const draft = ref('')
const decide = ref<(mayLeave: boolean) => void>()

const isPreview = computed({
  get: () => 'preview' in route.query,
  set: (isOn) => router.push({ query: isOn ? { preview: 'on' } : {} }),
})

onBeforeRouteLeave(() => {
  if (draft.value === '') return true
  return new Promise<boolean>((resolve) => (decide.value = resolve))
})

// Another navigation takes the place of the one that was waiting.
onUnmounted(router.afterEach(() => (decide.value = undefined)))

function answer(mayLeave: boolean) {
  decide.value?.(mayLeave)
  decide.value = undefined
}
</script>

<template>
  <div class="row">
    <label>Draft <input v-model="draft" /></label>
    <label><input v-model="isPreview" type="checkbox" /> Preview</label>
    <em v-if="isPreview">{{ draft }}</em>
  </div>
  <div v-if="decide" class="row">
    Discard the draft?
    <button @click="answer(false)">Stay</button>
    <button @click="answer(true)">Leave</button>
  </div>
</template>
