<script setup>
import Wallet from './Wallet.vue'
import { usePurse } from './purse'

const purse = usePurse()
purse.open(20)
</script>

<template>
  <Wallet />
</template>
