<template>
  <p class="badge">The screen is this way ↑</p>
</template>
