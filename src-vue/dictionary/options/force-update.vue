<template>
  <button @click="$forceUpdate()">{{ Date.now() }}</button>
</template>
