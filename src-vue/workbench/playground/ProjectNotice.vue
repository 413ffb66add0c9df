<script setup lang="ts">
import { computed } from 'vue'

const MAX_NAMED = 12

const { absent } = defineProps<{
  /** The packages and files that either side asks for in vain. */
  absent: string[]
}>()
const named = computed(() => absent.slice(0, MAX_NAMED))
</script>

<template>
  <div class="notice" data-absent>
    <p v-if="absent.length > 0">
      <template v-for="(name, index) in named" :key="name"
        >{{ index > 0 ? ', ' : '' }}<code>{{ name }}</code></template
      >
      {{ absent.length > MAX_NAMED ? `and ${absent.length - MAX_NAMED} more` : '' }}
      {{ absent.length > 1 ? 'are' : 'is' }} not available here. The rest runs: a missing component
      is a labelled box, and a missing function does nothing.
    </p>
    <p v-else>This app does not run here as it is.</p>
    <p>With its own packages and server, use the commands:</p>
    <pre>
tandem translate my-app --out my-port
tandem compare my-app/dist my-port/dist</pre>
  </div>
</template>

<style scoped>
.notice {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  overflow-wrap: anywhere;
}

code {
  font-size: 12px;
  font-weight: 600;
}

pre {
  padding: 6px 8px;
  border-radius: 6px;
  background: var(--surface);
  font-size: 11.5px;
  text-indent: 2ch hanging each-line;
  white-space: pre-wrap;
}
</style>
