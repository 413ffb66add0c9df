<script setup lang="ts">
import { ref } from 'vue'
import Invitation from './Invitation.vue'

const status = ref('No reply yet')
const hasTable = ref(true)

function reply(title: string, isGoing: boolean) {
  status.value = `${isGoing ? 'Going' : 'Not going'} to ${title}`
}
</script>

<template>
  <Invitation title="Picnic" @reply="reply" />
  <Invitation
    title="Dinner"
    @reply="reply"
    @decline="hasTable = false"
  />
  <p role="status">{{ status }}</p>
  <p v-if="!hasTable" class="muted">The table is cancelled</p>
</template>
