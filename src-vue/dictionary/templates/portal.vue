<template>
  <Teleport to="body"><p role="status">Saved</p></Teleport>
</template>
