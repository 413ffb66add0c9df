<script setup lang="ts">
import FeedbackForm from './FeedbackForm.vue'
import { STATUSES } from '../../../shared/lessons/declarative-ui/status'
import { NOT_SENT } from '../../../shared/lessons/declarative-ui/send'
</script>

<template>
  <section class="gallery">
    <h3>All five statuses</h3>
    <div v-for="status in STATUSES" :key="status" class="labelled">
      <span class="muted">{{ status }}</span>
      <div inert>
        <FeedbackForm
          :status
          :text="status === 'empty' ? '' : 'More cake'"
          :error="NOT_SENT"
        />
      </div>
    </div>
  </section>
</template>
