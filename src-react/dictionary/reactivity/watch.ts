import { useEffect, useEffectEvent } from 'react'
import { report } from '../parts/api'

export function useVisit(page: string, user: string) {
  const onVisit = useEffectEvent((visited: string) => {
    report(visited, user)
  })

  useEffect(() => {
    onVisit(page)
  }, [page])
}
