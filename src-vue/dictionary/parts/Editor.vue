<template>
  <p>Editor</p>
</template>
