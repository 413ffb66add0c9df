<template>
  <input aria-label="Name" />
</template>
