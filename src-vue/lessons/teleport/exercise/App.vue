<script setup lang="ts">
import { ref } from 'vue'
import GuestForm from './GuestForm.vue'

const guests = ref(['Mina'])
const isAdding = ref(false)
const isSent = ref(false)

function add(name: string) {
  guests.value.push(name)
  isAdding.value = false
}
</script>

<template>
  <form @submit.prevent="isSent = true">
    <p>Guests: {{ guests.join(', ') }}</p>
    <div class="row">
      <button type="button" @click="isAdding = true">
        Add a guest
      </button>
      <button>Send invitations</button>
    </div>
    <p role="status">{{ isSent ? 'Invitations sent' : '' }}</p>
    <GuestForm v-if="isAdding" @add="add" />
  </form>
</template>
