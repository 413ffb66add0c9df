import { useQuery } from '@tanstack/react-query'

export function useShelf(shelf: number) {
  return useQuery({
    queryKey: ['shelf', shelf],
    queryFn: async (): Promise<{ name: string }[]> =>
      (await fetch(`/shelves/${shelf}`)).json(),
  })
}
