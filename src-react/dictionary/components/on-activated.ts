import { useEffect } from 'react'
import { connect } from '../parts/api'

export function useNews() {
  useEffect(() => {
    const connection = connect('news')
    return () => connection.close()
  }, [])
}
