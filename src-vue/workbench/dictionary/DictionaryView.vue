<script setup lang="ts">
import entries from 'virtual:dictionary'
import { computed } from 'vue'
import { entriesNamed } from '../../../shared/dictionary/entry'
import { shorten } from '../../../shared/helpers/text'
import { useTitle } from '../shell/title'
import DictionaryEntry from './DictionaryEntry.vue'
import DictionaryIndex from './DictionaryIndex.vue'

const { name = '' } = defineProps<{ name?: string }>()
const found = computed(() => (name ? entriesNamed(entries, name) : []))

useTitle(() => (found.value[0] ? `${found.value[0].name}, in the dictionary` : 'Dictionary'))
</script>

<template>
  <div class="dictionary">
    <template v-if="found.length > 0">
      <RouterLink class="back" to="/dictionary">Dictionary</RouterLink>
      <h1>
        <code>{{ found[0]!.name }}</code>
      </h1>
      <DictionaryEntry v-for="{ entry } in found" :key="entry.id" :entry="entry" />
    </template>
    <template v-else>
      <h1>Dictionary</h1>
      <p v-if="name" class="notice" role="status">
        There is no entry for “{{ shorten(name, 40) }}”.
      </p>
      <DictionaryIndex :entries="entries" />
    </template>
  </div>
</template>

<style scoped>
.dictionary {
  max-width: 1120px;
  margin: 28px auto 0;
}

.back {
  font-size: 14px;
}

h1 {
  margin-bottom: 8px;
  font-size: clamp(24px, 4vw, 32px);
  overflow-wrap: anywhere;
}
</style>
