<template>
  <p class="card">Use every letter once to make a new word.</p>
</template>
