<script setup lang="ts">
import { ref, watch } from 'vue'
import Trend from './Trend.vue'

const guests = ref(2)
const isDirty = ref(false)

watch(guests, (now, before) => {
  console.log(`From ${before} to ${now}`)
  isDirty.value = true
})
</script>

<template>
  <div class="row">
    <button :disabled="guests === 0" @click="guests--">Fewer</button>
    <button @click="guests++">More</button>
    Guests: {{ guests }}
  </div>
  <Trend :value="guests" />
  <p>{{ isDirty ? 'Unsaved changes' : 'All saved' }}</p>
</template>
