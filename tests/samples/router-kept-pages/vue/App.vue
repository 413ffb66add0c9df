<template>
  <RouterLink to="/">Draft</RouterLink>
  <RouterLink to="/items/1">One</RouterLink>
  <RouterView v-slot="{ Component }">
    <KeepAlive><component :is="Component" /></KeepAlive>
  </RouterView>
</template>
