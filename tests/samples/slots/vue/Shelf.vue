<script setup lang="ts">
defineSlots<{ title(): unknown; count(props: { of: number }): unknown; default(): unknown }>()
</script>

<template>
  <section>
    <h2><slot name="title" /></h2>
    <p><slot name="count" :of="12" /></p>
    <div><slot>Bare</slot></div>
  </section>
</template>
