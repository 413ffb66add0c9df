<script lang="ts">
import { mapActions, mapState } from 'pinia'
import { defineComponent } from 'vue'
import { useInboxStore } from './store'

export default defineComponent({
  computed: {
    ...mapState(useInboxStore, ['messages']),
  },
  methods: {
    ...mapActions(useInboxStore, ['dismiss']),
  },
})
</script>

<template>
  <section class="card">
    <h3>Mapped</h3>
    <ul>
      <li v-for="{ id, text } in messages" :key="id" class="row">
        <button @click="dismiss(id)">Dismiss</button>
        {{ text }}
      </li>
    </ul>
  </section>
</template>
