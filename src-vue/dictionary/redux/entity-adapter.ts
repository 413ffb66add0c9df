import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { User } from '../parts/api'

export const useUsersStore = defineStore('users', () => {
  const users = ref(new Map<string, User>())
  const add = (user: User) => users.value.set(user.id, user)
  return { users, add }
})
