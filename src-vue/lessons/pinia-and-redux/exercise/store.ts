import { defineStore } from 'pinia'
import { ref } from 'vue'

export const useBookingStore = defineStore('booking', () => {
  const seats = ref<string[]>([])

  function toggle(seat: string) {
    if (seats.value.includes(seat)) {
      seats.value = seats.value.filter((taken) => taken !== seat)
    } else if (seats.value.length < 2) {
      seats.value.push(seat)
    }
  }

  function clear() {
    seats.value = []
  }

  return { seats, toggle, clear }
})
