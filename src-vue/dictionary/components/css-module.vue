<template>
  <p :class="$style.note">Saved</p>
</template>

<style module>
.note {
  color: teal;
}
</style>
