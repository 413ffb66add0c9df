<template>
  <header v-if="$slots.title"><slot name="title" /></header>
  <slot>Empty</slot>
</template>
