<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import Select from './Select.vue'
import {
  DAY_PASS,
  ROOMS,
  SINGLE,
} from '../../../../shared/lessons/typescript/data'

const room = shallowRef(SINGLE)
const nights = shallowRef(1)
const isDay = computed(() => room.value === DAY_PASS)
</script>

<template>
  <div class="row">
    <Select
      v-model="room"
      aria-label="Room"
      :options="ROOMS"
      :get-label="(option) => option.name"
    />
    <Select
      v-model="nights"
      aria-label="Nights"
      :options="[1, 2, 3]"
      :get-label="(n) => (n === 1 ? '1 night' : `${n} nights`)"
      :disabled="isDay"
    />
  </div>
  <p>Total: {{ room.price * (isDay ? 1 : nights) }}</p>
  <p>Leave on day {{ isDay ? 1 : nights + 1 }}</p>
</template>
