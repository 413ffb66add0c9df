<script setup lang="ts">
import { useCooldown } from './useCooldown'

const { left: emailWait, start: startEmail } = useCooldown(2)
const { left: textWait, start: startText } = useCooldown(3)
</script>

<template>
  <div class="row">
    <button :disabled="emailWait > 0" @click="startEmail">
      Send email
    </button>
    <p>Email wait: {{ emailWait }}</p>
  </div>
  <div class="row">
    <button :disabled="textWait > 0" @click="startText">
      Send text
    </button>
    <p>Text wait: {{ textWait }}</p>
  </div>
</template>
