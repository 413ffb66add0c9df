<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { ref } from 'vue'
import Pill from './Pill.vue'

const tab = ref('cart')
</script>

<template>
  <TabsRoot v-model="tab" class="stack">
    <TabsList class="row" aria-label="Checkout">
      <TabsTrigger value="cart" as-child><Pill>Cart</Pill></TabsTrigger>
      <TabsTrigger value="delivery" as-child>
        <Pill>Delivery</Pill>
      </TabsTrigger>
    </TabsList>
    <TabsContent value="cart">
      Two teas <button @click="tab = 'delivery'">Continue</button>
    </TabsContent>
    <TabsContent value="delivery">Arrives on Friday</TabsContent>
  </TabsRoot>
</template>
