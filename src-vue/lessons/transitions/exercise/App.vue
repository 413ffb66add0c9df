<script setup lang="ts">
import { ref } from 'vue'
import '../../../../shared/lessons/transitions/packing.css'

const items = ref(['tent', 'stove', 'map'])

function pack(packed: string) {
  items.value = items.value.filter((item) => item !== packed)
}
</script>

<template>
  <TransitionGroup tag="ul" class="packing">
    <li v-for="item in items" :key="item" class="row">
      <button @click="pack(item)">Pack {{ item }}</button>
    </li>
  </TransitionGroup>
</template>

<style>
.v-move,
.v-leave-active {
  transition: all 0.25s;
}

.v-leave-active {
  position: absolute;
}

.v-leave-to {
  opacity: 0;
}
</style>
