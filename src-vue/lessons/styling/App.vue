<script setup lang="ts">
import { ref } from 'vue'
import Mountains from './Mountains.vue'

const isPicture = ref(false)
</script>

<template>
  <div class="scene">
    <button
      class="background"
      :class="{ selected: !isPicture }"
      aria-label="Background"
      :aria-pressed="!isPicture"
      @click="isPicture = false"
    />
    <button
      class="picture"
      :class="{ selected: isPicture }"
      aria-label="Picture"
      :aria-pressed="isPicture"
      @click="isPicture = true"
    >
      <Mountains />
    </button>
  </div>
</template>

<style scoped>
.scene {
  display: grid;
  height: 180px;
}

.background {
  grid-area: 1 / 1;
}

.picture {
  grid-area: 1 / 1;
  place-self: center;
  width: 160px;
  height: 110px;
}

.selected {
  border: 3px solid var(--accent);
}
</style>
