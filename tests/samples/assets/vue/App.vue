<template>
  <img src="./pictures/dot.svg" srcset="./pictures/dot.svg 2x, /big.png 3x" alt="Dot" />
</template>
