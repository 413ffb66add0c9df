<template>
  <span class="badge">Staff pick</span>
</template>
