<script setup lang="ts">
import { ref } from 'vue'
import Field from './Field.vue'
import Pill from './Pill.vue'

const isApplied = ref(false)
</script>

<template>
  <h2>Total: £{{ isApplied ? 18 : 20 }}</h2>
  <Field label="Voucher" placeholder="SPRING" maxlength="6" />
  <Pill class="primary" :disabled="isApplied" @click="isApplied = true"
    >Apply</Pill
  >
</template>
