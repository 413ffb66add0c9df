import { useQuery } from '@tanstack/vue-query'
import type { Ref } from 'vue'

export function useShelf(shelf: Ref<number>) {
  return useQuery({
    queryKey: ['shelf', shelf],
    queryFn: async (): Promise<{ name: string }[]> =>
      (await fetch(`/shelves/${shelf.value}`)).json(),
  })
}
