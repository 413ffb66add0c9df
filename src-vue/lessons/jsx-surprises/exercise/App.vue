<script setup lang="ts">
import { ref } from 'vue'

const link = new URL('https://example.com/42')
const recipient = ref('Ada')
const isGift = ref(false)
</script>

<template>
  <div class="row">
    <label>Recipient <input v-model.lazy="recipient" /></label>
    <label><input v-model="isGift" type="checkbox" /> Gift</label>
  </div>
  <p>
    For <strong>{{ recipient }}</strong>
  </p>
  <p>Gift: {{ isGift }}</p>
  <p>Track it at {{ link }}</p>
</template>
