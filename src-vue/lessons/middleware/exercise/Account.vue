<script setup lang="ts">
import { useAccountStore } from './store'

const account = useAccountStore()
</script>

<template>
  <h2>Balance: {{ account.balance }}</h2>
  <div class="row">
    <button @click="account.payIn(10)">Pay in 10</button>
    <button @click="account.takeOut(30)">Take out 30</button>
  </div>
  <ul>
    <li v-for="(line, index) in account.lines" :key="index">
      {{ line }}
    </li>
  </ul>
</template>
