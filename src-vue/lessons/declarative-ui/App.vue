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
  <section class="labelled" aria-label="Declarative">
    <b>Declarative</b>
    <Feedback />
  </section>
  <section class="labelled" aria-label="Imperative">
    <b>Imperative</b>
    <div ref="host" />
  </section>
  <AllStatuses />
</template>
