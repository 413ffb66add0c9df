<script setup lang="ts">
import FileRow from './FileRow.vue'
import Folder from './Folder.vue'
</script>

<template>
  <Folder name="src">
    <Folder name="ui">
      <FileRow name="button.ts" />
    </Folder>
    <FileRow name="main.ts" />
  </Folder>
</template>
