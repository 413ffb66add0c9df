<template>
  <button @click.right="console.log('menu')">File</button>
</template>
