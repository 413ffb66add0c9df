import { useState } from 'react'
import { useLocation } from 'react-router'

export default function About({ ...rest }) {
  const location = useLocation()
  const [path] = useState(location.pathname)

  return <p {...rest}>Entered {path}</p>
}
