<template>
  <button class="pill" style="display: inline-flex">Press</button>
</template>
