// This one uses the real React.
import { createElement, type PropsWithChildren } from 'react'
import { createRoot } from 'react-dom/client'

function Badge({ children }: PropsWithChildren) {
  return createElement('span', { className: 'badge' }, children)
}

const menu = createElement(
  'section',
  { className: 'card' },
  createElement('h2', null, 'Lentil soup'),
  // Wrong: nothing will call this function.
  // @ts-expect-error A function is not a child.
  createElement(Badge, null, () => 'Vegan'),
)

createRoot(document.getElementById('app')!).render(menu)
