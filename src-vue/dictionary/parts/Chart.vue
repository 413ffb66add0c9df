<template>
  <p>Chart</p>
</template>
