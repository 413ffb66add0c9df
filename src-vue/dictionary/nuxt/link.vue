<template>
  <NuxtLink to="/about">About</NuxtLink>
</template>
