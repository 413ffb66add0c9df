import { defineStore } from 'pinia'
import { ref } from 'vue'
import { getUser, type User } from '../parts/api'

export const useUsersStore = defineStore('users', () => {
  const byId = ref<Record<string, User>>({})
  async function load(id: string) {
    byId.value[id] ??= await getUser(id)
  }
  return { byId, load }
})
