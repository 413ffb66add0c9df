<script setup lang="ts">
import { ref } from 'vue'
import { groceries } from '../../../../shared/lessons/lists-and-keys/groceries'

const items = ref(groceries)

function remove(id: number) {
  items.value = items.value.filter((item) => item.id !== id)
}
</script>

<template>
  <ul>
    <li v-for="item in items" :key="item.id" class="row">
      <label style="width: 190px">
        <input size="6" placeholder="Amount" /> {{ item.name }}
      </label>
      <button
        :aria-label="`Remove ${item.name}`"
        @click="remove(item.id)"
      >
        Remove
      </button>
    </li>
  </ul>
</template>
