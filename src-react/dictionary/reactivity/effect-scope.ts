import { useEffect } from 'react'
import { connect } from '../parts/api'

export function useLobby() {
  useEffect(() => {
    const connection = connect('lobby')
    return () => connection.close()
  }, [])
}
