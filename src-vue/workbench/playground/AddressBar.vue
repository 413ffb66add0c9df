<script setup lang="ts">
import { ref, watch } from 'vue'

const { address } = defineProps<{ address: string; side: string }>()
const emit = defineEmits<{ go: [to: string | number] }>()

/** What is being typed. Otherwise the bar shows where the app is, which may not be where it was sent. */
const typed = ref<string>()
watch(
  () => address,
  () => (typed.value = undefined),
)

function submit(): void {
  const path = (typed.value ?? address).trim().replace(/^https?:\/\/[^/]*/, '')
  emit('go', path.replace(/^(\/?#)?\/*/, '/'))
  typed.value = undefined
}
</script>

<template>
  <form class="address-bar" @submit.prevent="submit">
    <button
      type="button"
      class="icon previous"
      aria-label="Back"
      title="Back"
      @click="emit('go', -1)"
    />
    <button
      type="button"
      class="icon next"
      aria-label="Forward"
      title="Forward"
      @click="emit('go', 1)"
    />
    <input
      :value="typed ?? address"
      :aria-label="`Address of the ${side} app`"
      spellcheck="false"
      autocapitalize="off"
      autocomplete="off"
      @input="typed = ($event.target as HTMLInputElement).value"
      @blur="typed = undefined"
      @keydown.esc.stop="typed = undefined"
    />
  </form>
</template>

<style>
.address-bar {
  position: absolute;
  inset: 0 0 auto;
  display: flex;
  align-items: center;
  height: 30px;
  padding-inline: 2px 8px;
  border-bottom: 1px solid var(--line);
  background: var(--page);

  .icon::before {
    width: 13px;
  }

  input {
    flex: 1;
    min-height: 24px;
    margin-left: 2px;
    padding-inline: 10px;
    border-color: var(--line);
    border-radius: 99px;
    font: 12px var(--mono);
  }
}

.preview:has(> .address-bar) {
  --bar: 30px;
}
</style>
