<script setup lang="ts">
const isOn = defineModel<boolean>({ required: true })
</script>

<template>
  <button role="switch" :aria-checked="isOn" @click="isOn = !isOn">
    <span class="track" />
    <slot />
  </button>
</template>

<style scoped>
button {
  padding-inline: 4px;
  border: 0;
  background: none;
}

.track {
  flex: none;
  width: 30px;
  height: 18px;
  padding: 2px;
  border: 1px solid transparent;
  border-radius: 9px;
  background: light-dark(#8791a1, #687386);
  transition: background 0.15s;

  &::before {
    content: '';
    display: block;
    width: 12px;
    height: 12px;
    border: 6px solid var(--surface);
    border-radius: 50%;
    transition: translate 0.15s;
  }

  [aria-checked='true'] > & {
    background: var(--accent);

    &::before {
      translate: 12px;
    }
  }
}
</style>
