import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import {
  generateUsers,
  search,
} from '../../../shared/lessons/selectors/users'

export const usePeopleStore = defineStore('people', () => {
  const users = shallowRef(generateUsers())
  const query = ref('')
  const chosenId = ref(0)

  const matches = computed(() => search(users.value, query.value))
  const chosen = computed(() =>
    users.value.find((user) => user.id === chosenId.value),
  )

  function choose(id: number) {
    chosenId.value = id
  }

  return { users, query, chosenId, matches, chosen, choose }
})
