import { router } from '../parts/router'
import Profile from '../parts/Profile.vue'

router.addRoute({ path: '/profile', component: Profile })
