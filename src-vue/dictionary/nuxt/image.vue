<template>
  <NuxtImg src="/ada.png" width="80" height="80" alt="Ada" />
</template>
