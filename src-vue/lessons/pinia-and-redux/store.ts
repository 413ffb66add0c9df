import { defineStore } from 'pinia'
import { ref } from 'vue'
import {
  noVotes,
  type Dish,
} from '../../../shared/lessons/pinia-and-redux/dishes'

export const usePollStore = defineStore('poll', () => {
  const votes = ref(noVotes())

  function vote(dish: Dish) {
    votes.value[dish]++
  }

  function reset() {
    votes.value = noVotes()
  }

  return { votes, vote, reset }
})
