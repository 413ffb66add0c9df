<template>
  <p>Profile</p>
</template>
