<script setup lang="ts">
import { ref } from 'vue'
import { cairo, oslo } from '../../../../shared/lessons/jsx/cities'

const city = ref(oslo)
</script>

<template>
  <h2>{{ city.name }}</h2>
  <p class="badge">Temperature: {{ city.celsius }} °C</p>
  <label>Humidity <meter :value="city.humidity" max="100" /></label>
  <!-- eslint-disable-next-line vue/no-v-html -->
  <p v-html="city.tip" />
  <div class="row">
    <button @click="city = oslo">Oslo</button>
    <button @click="city = cairo">Cairo</button>
  </div>
</template>
