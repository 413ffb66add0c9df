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
      path: '/lessons/:slug/:part(trap|exercise|exercise-2)?',
      name: 'lesson',
      props: true,
      component: () => import('../lessons/LessonView.vue'),
    },
    {
      path: '/dictionary/:name?',
      props: true,
      component: () => import('../dictionary/DictionaryView.vue'),
    },
    {
      path: '/capstone/:slug?',
      name: 'capstone',
      props: true,
      component: () => import('../capstone/CapstoneView.vue'),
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
  const slug = String(params.slug)
  if (name === 'lesson') await (await import('../lessons/load')).loadLesson(slug, params.part)
  if (name === 'capstone') await (await import('../capstone/load')).loadStep(slug)
})
