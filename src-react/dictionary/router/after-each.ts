import { useEffect } from 'react'
import { useLocation } from 'react-router'
import { report } from '../parts/api'

export function usePageViews() {
  const location = useLocation()

  useEffect(() => {
    report(location.pathname)
  }, [location])
}
