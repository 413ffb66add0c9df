<template>
  <Teleport to="#title-bar" defer><button>Help</button></Teleport>
</template>
