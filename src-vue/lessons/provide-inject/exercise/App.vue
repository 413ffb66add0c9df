<script setup lang="ts">
import { ref } from 'vue'
import Folder from './Folder.vue'
import FileRow from './FileRow.vue'
import Sources from './Sources.vue'

const project = ref('site')
</script>

<template>
  <label>Project <input v-model="project" /></label>
  <ul>
    <Folder :name="project">
      <FileRow name="index.html" />
      <Sources />
      <FileRow name="README.md" />
    </Folder>
  </ul>
</template>
