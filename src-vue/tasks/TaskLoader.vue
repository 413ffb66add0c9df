<script setup lang="ts">
import type { Load, Network } from '../../shared/tasks'
import { DEMO_SIZES, NETWORKS } from '../../shared/tasks/labels'

defineProps<{ load: Load }>()
const emit = defineEmits<{ load: []; cancel: []; generate: [count: number] }>()
const network = defineModel<Network>('network', { required: true })
</script>

<template>
  <div class="loader">
    <button @click="emit('load')">Load sample tasks</button>
    <label>
      Network
      <select v-model="network">
        <option v-for="option in NETWORKS" :key="option" :value="option">{{ option }}</option>
      </select>
    </label>
    <span class="generate">
      Generate
      <button
        v-for="{ size, label } in DEMO_SIZES"
        :key="size"
        :aria-label="`Generate ${label} tasks`"
        @click="emit('generate', size)"
      >
        {{ label }}
      </button>
    </span>
    <div v-if="load.status === 'loading'" class="notice loading" role="status">
      <p>Loading sample tasks…</p>
      <button @click="emit('cancel')">Cancel</button>
    </div>
    <div v-else-if="load.status === 'failed'" class="notice error" role="alert">
      <p>Could not load the sample tasks. {{ load.message }}</p>
      <button @click="emit('load')">Retry</button>
      <button class="icon dismiss" aria-label="Dismiss" @click="emit('cancel')" />
    </div>
  </div>
</template>
