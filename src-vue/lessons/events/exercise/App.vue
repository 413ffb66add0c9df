<script setup lang="ts">
import { ref } from 'vue'

const status = ref('Draft')
</script>

<template>
  <form @submit.prevent="status = 'Saved'">
    <h2>Status: {{ status }}</h2>
    <label>Title <input @keydown.esc="status = 'Cancelled'" /></label>
    <div class="row">
      <button>Save</button>
      <button type="button" @click.shift="status = 'Deleted'">
        Delete
      </button>
    </div>
    <p class="muted">Hold Shift to delete.</p>
  </form>
</template>
