import { useInsertionEffect } from 'react'

export function useRule(css: string) {
  useInsertionEffect(() => {
    const style = document.createElement('style')
    style.textContent = css
    document.head.append(style)
    return () => style.remove()
  }, [css])
}
