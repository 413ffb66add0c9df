import { defineAsyncComponent, hydrateOnIdle } from 'vue'

export const Chart = defineAsyncComponent({
  loader: () => import('../parts/Chart.vue'),
  hydrate: hydrateOnIdle(),
})
