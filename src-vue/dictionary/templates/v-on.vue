<template>
  <button @click="console.log($event.clientX)">Log</button>
</template>
