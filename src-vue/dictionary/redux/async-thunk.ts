import { defineStore } from 'pinia'
import { ref } from 'vue'
import { getUser } from '../parts/api'

export const useUserStore = defineStore('user', () => {
  const name = ref('')
  async function load(id: string) {
    name.value = (await getUser(id)).name
  }
  return { name, load }
})
