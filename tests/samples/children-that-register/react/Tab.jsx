import { useContext, useEffect, useEffectEvent, useRef } from 'react'
import { TabsContext } from './contexts'

export default function Tab({ name, children }) {
  const { current, register } = useContext(TabsContext)
  const hasMounted = useRef(false)

  const onMount = useEffectEvent(() => {
    register(name)
  })

  useEffect(() => {
    if (hasMounted.current) return
    hasMounted.current = true
    onMount()
  }, [])

  return current === name && <p>{children}</p>
}
