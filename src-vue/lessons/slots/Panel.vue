<template>
  <section class="card">
    <h2><slot name="title">Details</slot></h2>
    <slot />
  </section>
</template>
