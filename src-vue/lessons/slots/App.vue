<script setup lang="ts">
import { ref } from 'vue'
import List from './List.vue'
import Panel from './Panel.vue'
import { BIRDS, type Bird } from '../../../shared/lessons/slots/birds'

const chosen = ref<Bird | null>(null)
</script>

<template>
  <Panel>
    <template #title>
      Birds <span class="badge">{{ BIRDS.length }}</span>
    </template>
    <List v-slot="{ item }" :items="BIRDS">
      <button @click="chosen = item">{{ item.name }}</button>
    </List>
  </Panel>
  <Panel>
    <p v-if="chosen">
      {{ chosen.name }}: {{ chosen.wingspan }} cm across
    </p>
    <p v-else class="muted">Choose a bird.</p>
  </Panel>
</template>
