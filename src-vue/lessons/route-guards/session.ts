import { ref } from 'vue'

export const isSignedIn = ref(false)
