import { createPinia, setActivePinia } from 'pinia'
import { useCartStore } from '../parts/cart'

// createTestingPinia, from @pinia/testing, also stubs the actions.
setActivePinia(createPinia())
useCartStore().$patch({ items: ['tea'] })
