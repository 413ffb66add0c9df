<script setup lang="ts">
import UserList from '../parts/UserList.vue'
</script>

<template>
  <UserList>
    <template #row="{ user }">
      <b>{{ user.name }}</b>
    </template>
  </UserList>
</template>
