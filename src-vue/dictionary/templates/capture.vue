<template>
  <div @click.capture="console.log('first')"><slot /></div>
</template>
