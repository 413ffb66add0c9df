<script setup>
import { useToast } from 'vue-toastification'
import Notice from './Notice.vue'

const toast = useToast()

function greet() {
  toast.info({ component: Notice, props: { name: 'Ann' } }, { timeout: 0 })
}
</script>

<template>
  <button @click="toast.success('Saved', { timeout: 9000 })">Save</button>
  <button @click="greet">Greet</button>
</template>
