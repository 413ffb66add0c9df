<script setup lang="ts">
import { download } from '../../../shared/browser/download'
import { exportWork } from './export-work'
import { damagedOriginal, discardDamaged, savingProblem } from './stored-map'
</script>

<template>
  <div v-if="savingProblem" class="notice error no-print" role="alert">
    <p>Not saving: {{ savingProblem }}. Your code and progress last until this page closes.</p>
    <button @click="exportWork">Download a backup</button>
  </div>
  <div v-if="damagedOriginal !== null" class="notice error no-print" role="alert">
    <p>A saved draft or progress mark could not be read. The original is kept.</p>
    <button @click="download('tandem-work-original.txt', damagedOriginal)">
      Download the original
    </button>
    <button @click="discardDamaged">Discard it</button>
  </div>
</template>

<style scoped>
.notice {
  margin-top: 12px;
}
</style>
