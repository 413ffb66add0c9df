import { report } from '../parts/api'
import { router } from '../parts/router'

router.afterEach((to) => report(to.path))
