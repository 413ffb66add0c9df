import { defineNuxtRouteMiddleware, navigateTo } from '#imports'
import { isSignedIn } from '../parts/api'

export default defineNuxtRouteMiddleware(() => {
  if (!isSignedIn()) return navigateTo('/login')
})
