import { useState } from 'react'
import { useLocation } from 'react-router'

export default function About(props) {
  const location = useLocation()
  const [path] = useState(location.pathname)

  return <p {...props}>Entered {path}</p>
}
