<template>
  <RouterLink to="/users" active-class="on">Users</RouterLink>
</template>
