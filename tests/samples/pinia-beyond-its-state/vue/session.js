import { toRefs, reactive, watchEffect } from 'vue'
import { defineStore } from 'pinia'
import { useRoute, useRouter } from 'vue-router'
import { useSaved } from './useSaved'

export const useSession = defineStore('session', () => {
  const router = useRouter()
  const route = useRoute()
  const state = reactive({ name: '', isDark: false })
  const visits = useSaved('visits', [])

  watchEffect(() => {
    document.body.classList.toggle('dark', state.isDark)
  })

  function logIn(name) {
    state.name = name
    visits.value.push(name)
    router.push(route.query.next ?? '/home')
  }

  return { ...toRefs(state), visits, logIn }
})
