<template>
  <button @click="$parent?.$emit('close')">Close</button>
</template>
