<script setup lang="ts">
import type { Dish } from '../../../shared/lessons/pinia-and-redux/dishes'
import { usePollStore } from './store'

defineProps<{ dish: Dish }>()

const poll = usePollStore()
</script>

<template>
  <li class="row">
    <button @click="poll.vote(dish)">{{ dish }}</button>
    <span class="badge">{{ poll.votes[dish] }}</span>
  </li>
</template>
