<template>
  <p class="card">Sign in to visit a planet.</p>
</template>
