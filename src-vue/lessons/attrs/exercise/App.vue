<script setup lang="ts">
import { ref } from 'vue'
import SaveButton from './SaveButton.vue'

const isLocked = ref(false)
const isSent = ref(false)
</script>

<template>
  <label><input v-model="isLocked" type="checkbox" /> Lock</label>
  <SaveButton
    class="wide"
    title="Send this draft"
    :disabled="isLocked"
    @click="isSent = true"
  />
  <p>{{ isSent ? 'Sent to the editor' : 'Not sent yet' }}</p>
</template>

<style scoped>
.wide {
  width: 100%;
}
</style>
