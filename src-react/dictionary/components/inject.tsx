import { useContext } from 'react'
import { Theme } from './provide'

export function Hello() {
  const theme = useContext(Theme)

  return <p className={theme}>Hello</p>
}
