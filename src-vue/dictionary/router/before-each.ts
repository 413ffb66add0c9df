import { isSignedIn } from '../parts/api'
import { router } from '../parts/router'

router.beforeEach((to) => {
  if (to.path !== '/login' && !isSignedIn()) return '/login'
})
