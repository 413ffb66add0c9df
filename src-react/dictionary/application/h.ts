import { createElement } from 'react'

export function Hello() {
  return createElement('h1', { className: 'title' }, 'Hello')
}
