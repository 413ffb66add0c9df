<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { useRoute } from 'vue-router'
import { perFramework } from '../../../shared/helpers/framework'
import { decodeShare, shareId, type SharedCode } from '../../../shared/sandbox/share'
import { messageOf } from '../../../shared/helpers/text'
import { useTitle } from '../shell/title'
import { loadLargeDrafts } from '../work/large-drafts'
import { BLANK } from './blank'
import PlaygroundPair from './PlaygroundPair.vue'

useTitle('Playground')
const route = useRoute()
const token = computed(() => route.query.share?.toString())
const opened = shallowRef<{ token: string; code?: SharedCode; problem?: string }>()
const hasDrafts = ref(false)
void loadLargeDrafts().then(() => (hasDrafts.value = true))

async function open(link: string): Promise<NonNullable<typeof opened.value>> {
  try {
    const code = await decodeShare(link)
    const hasFiles = (side: keyof SharedCode): boolean => Object.keys(code[side]).length > 0
    return { token: link, code: perFramework((side) => (hasFiles(side) ? code : BLANK)[side]) }
  } catch (error) {
    return { token: link, problem: messageOf(error) }
  }
}

watch(
  token,
  async (link) => {
    opened.value = undefined
    const result = link === undefined ? undefined : await open(link)
    if (link === token.value) opened.value = result
  },
  { immediate: true },
)
</script>

<template>
  <p v-if="!hasDrafts" class="message-page muted" role="status">Opening your code…</p>
  <PlaygroundPair v-else-if="token === undefined" id="playground" :original="BLANK" />
  <!-- Edits to shared code are a draft of their own, so a link never overwrites anything. -->
  <PlaygroundPair
    v-else-if="opened?.code"
    :id="`shared/${shareId(opened.token)}`"
    :key="opened.token"
    :original="opened.code"
    is-shared
  />
  <div v-else-if="opened" class="message-page">
    <h1>This link cannot be opened</h1>
    <p role="alert">{{ opened.problem }}</p>
    <p>
      Your own code is untouched. <RouterLink to="/playground">Go to your playground</RouterLink>
    </p>
  </div>
</template>
