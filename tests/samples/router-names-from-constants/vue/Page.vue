<template>
  <p>On {{ $route.name }}</p>
</template>
