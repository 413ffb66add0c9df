<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue'
import Feedback from './Feedback.vue'
import AllStatuses from './AllStatuses.vue'
import { mountForm } from '../../../shared/lessons/declarative-ui/imperative'
import '../../../shared/lessons/declarative-ui/layout.css'

// Vue leaves the inside of this element to mountForm.
const host = useTemplateRef('host')
onMounted(() => mountForm(host.value))
</script>

<template>
  <div class="labelled" role="group" aria-label="Declarative">
    <b>Declarative</b>
    <Feedback />
  </div>
  <div class="labelled" role="group" aria-label="Imperative">
    <b>Imperative</b>
    <div ref="host" />
  </div>
  <AllStatuses />
</template>
