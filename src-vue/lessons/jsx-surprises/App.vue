<script setup lang="ts">
import { ref } from 'vue'

const guest = ref({ name: 'Ada' })
const isEditing = ref(false)
const showsData = ref(false)
</script>

<template>
  <div
    class="row"
    @focusin="isEditing = true"
    @focusout="isEditing = false"
  >
    <label>Name <input v-model="guest.name" /></label>
    Editing: {{ isEditing }}
  </div>
  <p>
    A table by the window is booked in the name of
    <strong>{{ guest.name }}</strong>.
  </p>
  <code v-if="showsData">{{ guest }}</code>
  <button v-else @click="showsData = true">Show data</button>
</template>
