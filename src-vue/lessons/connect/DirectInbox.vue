<script setup lang="ts">
import { useInboxStore } from './store'

const inbox = useInboxStore()
</script>

<template>
  <section class="card">
    <h3>Direct</h3>
    <ul>
      <li v-for="{ id, text } in inbox.messages" :key="id" class="row">
        <button @click="inbox.dismiss(id)">Dismiss</button>
        {{ text }}
      </li>
    </ul>
  </section>
</template>
