<template>
  <p class="note">Saved</p>
</template>

<style lang="scss">
$tint: teal;

.note {
  color: $tint;
}
</style>
