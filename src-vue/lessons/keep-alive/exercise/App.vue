<script setup lang="ts">
import { ref } from 'vue'
import Download from './Download.vue'
import Slides from './Slides.vue'

const tab = ref('download')
</script>

<template>
  <div class="row">
    <button @click="tab = 'download'">Download</button>
    <button @click="tab = 'slides'">Slides</button>
  </div>
  <KeepAlive>
    <Download v-if="tab === 'download'" />
    <Slides v-else />
  </KeepAlive>
</template>
