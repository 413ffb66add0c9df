import { useSelector } from 'react-redux'
import { selectIsKnown, selectName } from './store/session'

export function useGreets() {
  const name = useSelector(selectName)
  const isKnown = useSelector(selectIsKnown)
  const greeting = isKnown ? `Hello, ${name}` : 'Hello'

  return { name, isKnown, greeting }
}
