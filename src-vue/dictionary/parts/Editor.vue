<template>
  <textarea aria-label="Editor" />
</template>
