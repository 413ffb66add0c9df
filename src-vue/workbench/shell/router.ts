import { createRouter, createWebHashHistory } from 'vue-router'
import NotFound from './NotFound.vue'

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    {
      path: '/:filter(active|completed)?',
      name: 'compare',
      component: () => import('../compare/CompareView.vue'),
    },
    { path: '/lessons', component: () => import('../lessons/LessonIndex.vue') },
    {
      path: '/lessons/:slug/:part(exercise)?',
      name: 'lesson',
      props: true,
      component: () => import('../lessons/LessonView.vue'),
    },
    { path: '/playground', component: () => import('../playground/PlaygroundView.vue') },
    { path: '/:unknown(.*)', component: NotFound },
  ],
  scrollBehavior(to, from, saved) {
    const isSameView = to.path === from.path || (to.name === 'compare' && from.name === 'compare')
    return isSameView ? false : (saved ?? { top: 0 })
  },
})

// The router starts to follow the address only once its first view has loaded. It would miss a
// change made during that wait, and then put the old address back.
const stopFollowing = router.options.history.listen((to) => void router.replace(to))
void router.isReady().then(stopFollowing, stopFollowing)

router.beforeResolve(async ({ name, params }) => {
  if (name !== 'lesson') return
  const { loadLesson } = await import('../lessons/load')
  await loadLesson(String(params.slug))
})
