import { useContext } from 'react'
import { useLocation } from 'react-router'
import { ThemeContext } from './contexts'

export default function Settings() {
  const location = useLocation()
  const theme = useContext(ThemeContext)

  function describe() {
    return `${theme} at ${location.pathname}`
  }

  return <p>{describe()}</p>
}
