import { useEffect } from 'react'
import { report } from '../parts/api'

export function useReport(page: number) {
  useEffect(() => {
    report(page)
  }, [page])
}
