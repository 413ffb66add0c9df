<script setup lang="ts">
import { computed } from 'vue'
import { FRAMEWORK_NAMES } from '../../../shared/helpers/framework'
import { targetInWords } from '../../../shared/mirror/gesture'
import ApiControls from '../sandbox/ApiControls.vue'
import type { Sandbox } from '../sandbox/sandbox'
import ToggleSwitch from '../ui/ToggleSwitch.vue'
import type { Link } from './link'

const { link } = defineProps<{ sandboxes: Sandbox[]; link: Link }>()
const { isOn, outcome, missed } = link

const fullText = computed(() => {
  if (typeof outcome.value !== 'object') return undefined
  const [vue, react] = outcome.value.sides
  return `Vue ${vue.says}, React ${react.says}`
})
</script>

<template>
  <div class="link-bar">
    <ToggleSwitch v-model="isOn" title="Repeat each gesture in the other preview">
      Linked
    </ToggleSwitch>
    <p
      role="status"
      :title="fullText"
      :data-output="outcome && (outcome === 'same' ? 'same' : 'different')"
    >
      <template v-if="outcome === 'same'">same output</template>
      <template v-else-if="outcome">
        <b class="vue">Vue</b> {{ outcome.sides[0].says }}, <b class="react">React</b>
        {{ outcome.sides[1].says }}
      </template>
      <span v-if="missed" class="muted">
        · {{ FRAMEWORK_NAMES[missed.side] }} has no twin of
        {{ targetInWords(missed.gesture.target) }}
      </span>
    </p>
    <ApiControls :sandboxes="sandboxes" />
    <button class="quiet" title="Run the code again from the start" @click="link.restartBoth">
      Restart
    </button>
    <slot />
  </div>
</template>

<style scoped>
.link-bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 10px;
  padding: 0 6px 0 8px;
  border-bottom: 1px solid var(--line);
  background: var(--page);
  font-size: 13px;
}

/* Its height is fixed, or each new finding would move the previews under the pointer. */
p {
  flex: 1 1 180px;
  align-content: safe center;
  min-width: 0;
  height: 2lh;
  overflow: clip;
  font-size: 12.5px;
  line-height: 14px;
  overflow-wrap: anywhere;

  &::before {
    margin-right: 6px;
    font-weight: 700;
  }

  &[data-output='same'] {
    color: var(--muted);

    &::before {
      content: '=' / '';
    }
  }

  &[data-output='different']::before {
    content: '≠' / 'Different:';
    color: var(--warning);
  }
}

@media (width < 900px) {
  p {
    flex-basis: 120px;
    height: 5lh;
  }
}

b {
  color: var(--accent);
  font-weight: 600;
}
</style>
