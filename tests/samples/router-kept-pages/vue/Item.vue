<template>
  <p>An item</p>
</template>
