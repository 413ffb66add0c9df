<script setup lang="ts">
import UserSearch from './UserSearch.vue'
import UserHeader from './UserHeader.vue'
import UserCard from './UserCard.vue'
</script>

<template>
  <UserHeader />
  <UserSearch />
  <UserCard />
</template>
