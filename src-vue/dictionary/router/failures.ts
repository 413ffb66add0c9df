import { report } from '../parts/api'
import { router } from '../parts/router'

router.onError((error) => report(error))
