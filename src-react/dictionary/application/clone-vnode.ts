import { cloneElement, isValidElement, type ReactNode } from 'react'

export function titled(node: ReactNode) {
  return isValidElement<{ title?: string }>(node)
    ? cloneElement(node, { title: 'Hi' })
    : node
}
