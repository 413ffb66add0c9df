<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import Field from './Field.vue'

const name = ref('')
const message = ref('')
const isGift = ref(false)
const isOrdered = ref(false)
const nameField = useTemplateRef('nameField')
const messageField = useTemplateRef('messageField')

async function toggleGift() {
  isGift.value = !isGift.value
  await nextTick()
  messageField.value?.focus()
}

function order() {
  if (name.value) isOrdered.value = true
  else nameField.value?.focus()
}
</script>

<template>
  <Field ref="nameField" v-model="name" label="Name" />
  <label>
    <input type="checkbox" :checked="isGift" @change="toggleGift" />
    It is a gift
  </label>
  <Field
    v-if="isGift"
    ref="messageField"
    v-model="message"
    label="Message"
  />
  <button @click="order">Order</button>
  <p v-if="isOrdered">Ordered</p>
</template>
