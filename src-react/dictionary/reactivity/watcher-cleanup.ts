import { useEffect } from 'react'
import { connect } from '../parts/api'

export function useRoom(room: string) {
  useEffect(() => {
    const connection = connect(room)
    return () => connection.close()
  }, [room])
}
