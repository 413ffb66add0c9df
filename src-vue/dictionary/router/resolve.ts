import { router } from '../parts/router'

export const { href } = router.resolve({
  name: 'user',
  params: { id: '7' },
})
