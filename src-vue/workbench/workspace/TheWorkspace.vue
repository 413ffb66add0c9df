<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import type { Framework } from '../../../shared/helpers/framework'
import type { Sandbox } from '../sandbox/sandbox'
import SplitHandle from '../ui/SplitHandle.vue'
import WorkNotices from '../work/WorkNotices.vue'
import { guideWidth, layout, outputHeight, usePreviewHeight } from './layout'
import type { Link } from './link'
import LinkBar from './LinkBar.vue'
import type { Marks } from './marks'
import SidePane from './SidePane.vue'

const { vue, react } = defineProps<{
  vue: Sandbox
  react: Sandbox
  link: Link
  marks: Marks
  guideLabel: string
  /** The sides on which files can be added and removed. */
  managesFiles?: readonly Framework[]
}>()
const emit = defineEmits<{ submit: [] }>()

const sides = useTemplateRef('sides')
const sandboxes = [vue, react]

// Until the user sizes it, the preview takes what its content needs of what the code can spare.
const previewHeight = usePreviewHeight(() =>
  Math.max(...sandboxes.map(({ preview }) => preview.state.height)),
)

function fixPreviewHeight(): void {
  layout.preview ||= sides.value!.querySelector('.preview')!.clientHeight
}

/** Caught on its way down, before the editor takes it for a new line. */
function submitOnShortcut(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return
  if (!(event.target as HTMLElement).isContentEditable) return
  event.preventDefault()
  emit('submit')
}

const sizes = computed(() => ({
  '--guide': `${guideWidth.value}px`,
  '--columns': `minmax(0, ${layout.vueShare}fr) 1px minmax(0, ${100 - layout.vueShare}fr)`,
  '--code': layout.preview ? '100px' : '340px',
  '--preview': `${previewHeight.value}px`,
  '--output': `${layout.isOutputFolded ? 28 : outputHeight.value}px`,
}))
</script>

<template>
  <div class="workspace" :style="sizes">
    <div class="bar">
      <button
        class="icon sidebar"
        :aria-label="`Show the ${guideLabel.toLowerCase()}`"
        :title="`${layout.isGuideFolded ? 'Show' : 'Hide'} the ${guideLabel.toLowerCase()}`"
        :aria-expanded="!layout.isGuideFolded"
        @click="layout.isGuideFolded = !layout.isGuideFolded"
      />
      <slot name="bar" />
    </div>
    <WorkNotices />

    <div class="body" :class="{ folded: layout.isGuideFolded }">
      <section class="guide" :aria-label="guideLabel">
        <div class="text" tabindex="0" role="group" :aria-label="`${guideLabel} text`">
          <slot />
        </div>
        <div v-if="$slots.actions" class="actions"><slot name="actions" /></div>
      </section>
      <SplitHandle
        v-model="guideWidth"
        class="guide-handle"
        label="Width of the text"
        orientation="vertical"
        :min="220"
        :max="720"
        @fold="layout.isGuideFolded = true"
      />

      <div ref="sides" class="sides" @keydown.capture="submitOnShortcut">
        <SidePane :sandbox="vue" :marks="marks" :manages-files="managesFiles?.includes('vue')"
          ><slot name="over-preview" :sandbox="vue"
        /></SidePane>
        <SplitHandle
          v-model="layout.vueShare"
          class="between"
          label="Width of the Vue side"
          orientation="vertical"
          :min="20"
          :max="80"
          :per-pixel="() => 100 / sides!.clientWidth"
          @fold="layout.vueShare = 50"
        />
        <div class="middle">
          <SplitHandle
            v-model="previewHeight"
            label="Height of the previews"
            orientation="horizontal"
            :min="60"
            :max="1200"
            :per-pixel="() => -1"
            @pointerdown.capture="fixPreviewHeight"
            @fold="layout.preview = 0"
          />
          <LinkBar :sandboxes="sandboxes" :link="link"><slot name="link-bar" /></LinkBar>
        </div>
        <SidePane
          class="last"
          :sandbox="react"
          :marks="marks"
          :manages-files="managesFiles?.includes('react')"
          ><slot name="over-preview" :sandbox="react"
        /></SidePane>
        <SplitHandle
          v-model="outputHeight"
          class="output-handle"
          label="Height of the trace"
          orientation="horizontal"
          :min="60"
          :max="480"
          :per-pixel="() => -1"
          @update:model-value="layout.isOutputFolded = false"
          @fold="layout.isOutputFolded = !layout.isOutputFolded"
        />
      </div>
    </div>
  </div>
</template>

<style src="./workspace.css" />
