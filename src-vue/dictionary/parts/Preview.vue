<template>
  <p>Preview</p>
</template>
