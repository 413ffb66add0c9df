<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import { START_LOCATION, useRouter } from 'vue-router'
import LoadFailed from './LoadFailed.vue'
import SkipLinks from './SkipLinks.vue'
import TheHeader from './TheHeader.vue'

const router = useRouter()
const main = useTemplateRef('main')
const failedHash = ref<string>()

router.onError((_error, to) => (failedHash.value = `#${to.fullPath}`))
router.afterEach(async (to, from, failure) => {
  if (failure) return
  failedHash.value = undefined
  const focusedId = document.activeElement?.id
  await nextTick()
  // A link that went away with the old view would leave a keyboard user nowhere.
  const isNewView = from !== START_LOCATION && to.path !== from.path && to.name !== 'compare'
  if (isNewView && document.activeElement === document.body) {
    const heir = (focusedId && document.getElementById(focusedId)) || main.value
    heir?.focus({ preventScroll: true })
  }
})
</script>

<template>
  <SkipLinks />
  <TheHeader />
  <main ref="main" tabindex="-1">
    <LoadFailed v-if="failedHash" :hash="failedHash" />
    <RouterView />
  </main>
</template>
