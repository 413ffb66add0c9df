<script setup lang="ts">
import { computed, nextTick, onUnmounted, ref, useTemplateRef } from 'vue'
import { stopAll } from '../../../shared/helpers/emitter'
import { listenForUndoKeys } from '../../../shared/tasks/browser/undo-keys'
import { watchInteractions } from '../../../shared/trace/interactions'
import { lazy } from '../shell/lazy'
import { useTitle } from '../shell/title'
import ComparePane from './ComparePane.vue'
import LinkControl from './LinkControl.vue'
import { paneOf, useSession } from './session'
import TracePanel from './TracePanel.vue'

const GuidedTour = lazy(() => import('./GuidedTour.vue'))

useTitle('Vue and React, side by side')
const session = useSession()
const { desk, timeline, areToolsShown } = session
const isTouring = ref(false)
const tourNeedsTools = ref(false)
const hasTools = computed(() => (isTouring.value ? tourNeedsTools : areToolsShown).value)
const tourButton = useTemplateRef('tourButton')

async function endTour(): Promise<void> {
  isTouring.value = false
  await nextTick()
  tourButton.value?.focus()
}

const areAppsInUse = (): boolean => !timeline.past.value && !document.querySelector('dialog[open]')

onUnmounted(
  stopAll(
    watchInteractions((cause) => {
      session.lastPane = cause.origin ?? session.lastPane
      timeline.begin(cause)
    }, paneOf),
    listenForUndoKeys(() => (areAppsInUse() ? desk.pair.stores()[session.lastPane] : undefined)),
    timeline.backToNow,
  ),
)
</script>

<template>
  <h1 class="visually-hidden">One task manager in Vue and in React</h1>
  <GuidedTour
    v-if="isTouring"
    @stop="tourNeedsTools = Boolean($event.needsTools)"
    @close="endTour"
  />
  <div v-else class="intro">
    <p v-if="desk.mode.unlinked">
      <b>Unlinked.</b> Each pane has a scratch copy, kept in this tab only. Your saved tasks wait
      until you link again.
    </p>
    <p v-else>
      <b>One app, written twice.</b> Tick a task on either side. The other repeats it, and the trace
      shows both idioms.
    </p>
    <button
      class="quiet icon push"
      :class="areToolsShown ? 'up' : 'down'"
      title="Import, export, sample tasks and long lists"
      :aria-expanded="areToolsShown"
      @click="areToolsShown = !areToolsShown"
    >
      More tools
    </button>
    <RouterLink class="button" to="/playground">Bring your own component</RouterLink>
    <button ref="tourButton" @click="isTouring = true">Take the tour</button>
  </div>

  <div class="panes">
    <ComparePane framework="vue" :has-tools="hasTools" />
    <LinkControl />
    <ComparePane framework="react" :has-tools="hasTools" />
  </div>
  <TracePanel />

  <p class="alone">
    Each app also runs alone: <a href="src-vue/index.html">in Vue</a>,
    <a href="src-react/index.html">in React</a>.
  </p>
</template>

<style scoped>
.intro {
  display: flex;
  align-items: center;
  flex-wrap: wrap;
  gap: 6px;
  min-height: 42px;
  padding-block: 6px;
  color: var(--muted);
  font-size: 14px;

  b {
    color: var(--text);
    font-weight: 600;
  }
}

.panes {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 72px minmax(0, 1fr);
  margin-bottom: 8px;
}

.alone {
  margin-top: 20px;
  color: var(--muted);
  font-size: 13px;
  text-align: center;
}

@media (width < 560px) {
  .intro .push {
    order: 1;
    margin-left: 0;
  }
}

@media (width < 860px) {
  .panes {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
