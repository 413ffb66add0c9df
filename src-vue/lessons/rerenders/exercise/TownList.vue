<script setup lang="ts">
import type { Town } from '../../../../shared/lessons/rerenders/towns'

defineProps<{ towns: Town[] }>()
const emit = defineEmits<{ pick: [name: string] }>()
</script>

<template>
  <div class="row">
    <button
      v-for="{ name } in towns"
      :key="name"
      @click="emit('pick', name)"
    >
      {{ name }}
    </button>
  </div>
</template>
