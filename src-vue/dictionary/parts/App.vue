<template>
  <p>App</p>
</template>
