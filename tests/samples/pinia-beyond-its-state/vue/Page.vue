<template>
  <p>At {{ $route.path }}</p>
</template>
