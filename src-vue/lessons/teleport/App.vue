<script setup lang="ts">
import { ref } from 'vue'
import Toast from './Toast.vue'
import '../../../shared/lessons/teleport/ticket.css'

const isSaved = ref(false)

function report() {
  console.log('The card heard a click')
}
</script>

<template>
  <section class="card ticket" @click="report">
    <h2>Night train to Vienna</h2>
    <button @click="isSaved = true">Save ticket</button>
    <Toast v-if="isSaved" @dismiss="isSaved = false" />
  </section>
</template>
