<template>
  <label>Album name <input value="Summer" /></label>
</template>
