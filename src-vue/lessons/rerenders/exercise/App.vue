<script setup lang="ts">
import { computed, ref } from 'vue'
import { TOWNS } from '../../../../shared/lessons/rerenders/towns'
import TownList from './TownList.vue'

const note = ref('')
const isCoastOnly = ref(false)
const destination = ref('nowhere yet')
const towns = computed(() =>
  TOWNS.filter((town) => town.isCoastal || !isCoastOnly.value),
)
</script>

<template>
  <label>Note <input v-model="note" /></label>
  <p class="muted">Characters: {{ note.length }}</p>
  <label
    ><input v-model="isCoastOnly" type="checkbox" /> Coast only</label
  >
  <TownList :towns="towns" @pick="(name) => (destination = name)" />
  <p>Going to: {{ destination }}</p>
</template>
