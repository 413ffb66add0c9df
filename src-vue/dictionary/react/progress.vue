<template>
  <progress :value="0.5" />
</template>
