import { defineAsyncComponent, type Component } from 'vue'
import LoadFailed from './LoadFailed.vue'

/** A component that loads when first shown, and offers a retry if it cannot. */
export function lazy<T extends Component>(loader: () => Promise<{ default: T }>): T {
  return defineAsyncComponent({ loader, errorComponent: LoadFailed })
}
