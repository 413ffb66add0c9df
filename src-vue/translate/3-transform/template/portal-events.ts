// Before: <form @submit="…"> around a Teleport, whose events go up the page and miss the form.
// After: a handler that checks where the event came from, as in React they go up the components.
import { statement } from '../../syntax/code'
import { toPascal } from '../../syntax/names'
import { allElements, type ElementNode } from '../../syntax/template'
import type { Context } from './context'
import type { Handler } from './draft'

function holdsPortal(node: ElementNode, { component: { source, scope } }: Context): boolean {
  const { project } = source
  return allElements(node.children).some(({ tag, tagType }) => {
    if (toPascal(tag) === 'Teleport') return true
    const path = tagType === 1 ? source.declared(scope.get(toPascal(tag)))?.path : undefined
    const below = path?.endsWith('.vue') ? [...project.importedFrom(path)] : []
    return below.some((next) => next.endsWith('.vue') && /<teleport\b/i.test(project.files[next]!))
  })
}

export function withoutPortalEvents(
  handler: Handler,
  node: ElementNode,
  context: Context,
): Handler {
  if (node.tagType !== 0 || !holdsPortal(node, context)) return handler
  const { source } = context.component
  source.explain(
    node,
    'In React an event from a portal bubbles to the handlers around it in the JSX, so this one checks that it came from inside the element.',
    'teleport',
    'Teleport',
  )
  return {
    body: (event) => [
      statement`if (${event}.currentTarget.contains(${event}.target as Node)) { ${handler.body(event)} }`,
    ],
  }
}
