<template>
  <code v-pre>{{ name }}</code>
</template>
