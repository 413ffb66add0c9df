<script setup lang="ts">
import { computed, onWatcherCleanup, shallowRef, watch } from 'vue'
import { echo } from '../../../shared/helpers/echo'
import { FRAMEWORK_NAMES, type Framework } from '../../../shared/helpers/framework'
import { lazy } from '../shell/lazy'
import TabList from '../ui/TabList.vue'
import AppHost from './AppHost.vue'
import { startApp, type PaneApp } from './apps'
import { redoHalfDone } from './half-done'
import { useSession } from './session'
import { useSourceRoute } from './source-route'

const SourceBrowser = lazy(() => import('./SourceBrowser.vue'))
const STACKS = { vue: 'Vue 3 + Pinia', react: 'React 19 + Redux' }

const { framework } = defineProps<{
  framework: Framework
  /** Whether the app shows its import, export and demo tools. */
  hasTools: boolean
}>()
const { desk, timeline } = useSession()
const source = useSourceRoute()

const tab = computed({
  get: () => (source.file.value ? 'Source' : 'App'),
  set: (value) => (value === 'Source' ? source.open() : source.close()),
})

// The past is shown by a second app with its own store, so looking back cannot change anything.
const pastApp = shallowRef<PaneApp>()
watch(timeline.past, (moment) => {
  const app = moment && startApp(framework, { initialState: moment.states[framework] })
  pastApp.value = app
  if (!app) return
  const { halfDone } = moment
  const redo = (): Promise<void> => redoHalfDone(app.element, halfDone![framework])
  // A long list has the edited row only once it is in the page, and scrolled.
  const isLong = halfDone?.[framework].edit?.row.includes('data-index')
  const timer = halfDone && setTimeout(() => timeline.unrecorded(redo), isLong ? 100 : 0)
  onWatcherCleanup(() => {
    clearTimeout(timer)
    app.unmount()
  })
})

function blockInThePast(event: Event): void {
  if (!pastApp.value || echo.isOn) return
  event.preventDefault()
  event.stopPropagation()
}
</script>

<template>
  <section
    class="panel pane"
    :class="[framework, { folded: !hasTools, compact: tab === 'Source' }]"
    :data-pane="framework"
    :aria-label="FRAMEWORK_NAMES[framework]"
  >
    <div class="panel-head">
      <h2>{{ STACKS[framework] }}</h2>
      <span v-if="pastApp" class="tag">Looking back</span>
      <span v-else-if="desk.mode.rehearsal" class="tag">Tour data</span>
      <span v-else-if="desk.mode.unlinked" class="tag">Scratch copy</span>
      <span v-if="framework === 'react' && desk.mode.flavour !== 'memo'" class="tag">
        {{ desk.mode.flavour === 'plain' ? 'No memo' : 'Compiled' }}
      </span>
      <TabList
        v-model="tab"
        class="push"
        :tabs="['App', 'Source']"
        :label="`${FRAMEWORK_NAMES[framework]} view`"
      />
    </div>

    <div v-if="desk.pair.errors[framework]" class="notice error" role="alert">
      <p>
        The {{ FRAMEWORK_NAMES[framework] }} app hit an error: {{ desk.pair.errors[framework] }}
      </p>
      <button @click="desk.restart(framework)">Restart it</button>
    </div>

    <fieldset
      role="presentation"
      :disabled="pastApp !== undefined"
      @click.capture="blockInThePast"
      @dblclick.capture="blockInThePast"
      @drop.capture="blockInThePast"
    >
      <AppHost class="app" :element="(pastApp ?? desk.pair.apps[framework]).element" />
    </fieldset>
    <SourceBrowser v-if="tab === 'Source'" :framework="framework" />
  </section>
</template>

<style src="./pane.css" />
