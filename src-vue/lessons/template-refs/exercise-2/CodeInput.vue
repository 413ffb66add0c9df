<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'

const emit = defineEmits<{ complete: [code: string] }>()
const digits = ref(['', '', ''])
// Vue does not promise this array's order if the list changes.
const fields = useTemplateRef('fields')

function advance(index: number) {
  if (digits.value[index]) fields.value?.[index + 1]?.focus()
  if (digits.value.every(Boolean)) {
    emit('complete', digits.value.join(''))
  }
}

defineExpose({
  reset() {
    digits.value = ['', '', '']
    fields.value?.[0]?.focus()
  },
})
</script>

<template>
  <div class="row">
    <input
      v-for="(_, index) in digits"
      :key="index"
      ref="fields"
      v-model="digits[index]"
      size="1"
      maxlength="1"
      :aria-label="`Digit ${index + 1}`"
      @input="advance(index)"
    />
  </div>
</template>
