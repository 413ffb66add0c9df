<script setup lang="ts">
import { computed } from 'vue'
import { formatNumber } from '../../../shared/helpers/text'
import type { Row } from '../../../shared/trace/events'
import { sentenceFor } from '../../../shared/trace/wording'

const { row } = defineProps<{ row: Row; opensSource?: boolean }>()
const emit = defineEmits<{ open: [] }>()

const sentence = computed(() => sentenceFor(row))
</script>

<template>
  <li :data-framework="row.framework" :data-kind="row.kind" :data-name="row.name">
    <component
      :is="opensSource ? 'button' : 'div'"
      class="row"
      :title="opensSource ? 'Show this in the source' : undefined"
      @click="emit('open')"
    >
      <b>{{ sentence.subject }}</b>
      <span v-if="row.count > 1" class="count">{{ ` × ${formatNumber(row.count)}` }}</span>
      <span>{{ ` ${sentence.verb}` }}</span>
      <span v-if="sentence.code"
        >{{ ' ' }}<code>{{ sentence.code }}</code></span
      >
      <span v-if="sentence.note" class="note">{{ ` · ${sentence.note}` }}</span>
    </component>
    <slot />
  </li>
</template>

<style scoped>
li {
  list-style: none;
}

.row {
  display: block;
  width: 100%;
  min-height: 24px;
  padding: 2px 8px;
  border: 0;
  border-radius: 6px;
  background: none;
  font-size: 13px;
  font-weight: 400;
  line-height: 20px;
  text-align: left;
  white-space: normal;
  overflow-wrap: anywhere;
  outline-offset: -2px;
}

button.row:hover {
  background: var(--tint);
}

b {
  color: var(--accent);
  font-weight: 600;
}

.count {
  font-weight: 700;
}

code {
  font-size: 12px;
  line-height: 1;
}

.note {
  color: var(--muted);
}
</style>
