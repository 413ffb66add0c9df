// Before: this.$el, or field.$el through a parent's ref.
// After: a ref on the root element, which is the parent's own `ref` if it wants nothing more.
import * as t from '@babel/types'
import type { Component } from '../../1-read/component/component'
import { contracts, usages } from '../../1-read/component/contract'
import { ROOT_REF } from '../../1-read/component/instance'
import { namedType, statement } from '../../syntax/code'
import { elementType } from '../../syntax/dom-names'
import { bare, isMember, keyOf, type Member } from '../../syntax/nodes'
import { placeOf } from '../../syntax/template'
import type { Tree } from '../../syntax/tree'
import { mark, use, variableOf, type Variable } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import type { Context } from './context'
import type { Draft } from './draft'
import { tellChild } from './tell-child'

/** Puts the refs that stand for `$el` on the template's root. */
export function finishRootElement(draft: Draft, context: Context): void {
  const { component } = context
  if (!context.roots.has(draft.node.loc)) return
  const own = component.refs.get(ROOT_REF)
  const isForwarded = component.used('member').includes('$el') && !component.handle
  if (!own && !isForwarded) return
  const { isComponent } = draft.target
  const type = namedType(isComponent ? 'HTMLElement' : elementType(draft.node.tag))
  if (isComponent) tellChild(draft, 'member $el', context)
  if (own) {
    own.annotation = type
    const body = (element: Variable) => [statement`${own} = ${element}`]
    draft.on('ref', { direct: mark(use(own), 'bareRef'), body }, placeOf(draft.node))
  }
  if (!isForwarded) return
  const { variable } = component.signature.ensure('attribute', 'ref', {
    type: component.source.imports.type('react', 'Ref', clone(type)),
  })
  const body = (element: Variable) => [
    statement`if (typeof ${variable} === 'function') ${variable}(${element}); else if (${variable}) ${variable}.current = ${element}`,
  ]
  draft.on('ref', { direct: use(variable), body }, placeOf(draft.node))
  component.source.explain(
    draft.node,
    'A React component has no `$el`, so it passes its parent’s `ref` on to its root element.',
    'template-refs',
    '$el',
  )
}

/** `child.$el` is `child`, unless the child also exposes something. */
export function openChildRoots({ childRefs, source }: Component, tree: Tree): void {
  const { facts } = source.project
  for (const [variable, path] of childRefs) {
    const aliases = tree.uses(variable).flatMap((node) => {
      const parent = tree.parent(tree.outer(node))
      return t.isVariableDeclarator(parent) ? tree.uses(variableOf(parent.id)) : []
    })
    const uses = [...tree.uses(variable), ...aliases]
    const reads = uses
      .map((node) => tree.parent(tree.outer(node)))
      .filter((node) => isMember(node) && keyOf(node) === '$el') as Member[]
    if (reads.length === 0) continue
    usages.add(facts, path, 'member $el')
    if (contracts.get(facts, path)?.handle) continue
    for (const read of reads) tree.replace(read, bare(read.object))
    // A cast to the child's type no longer holds.
    for (const node of uses)
      if (tree.outer(node) !== node)
        tree.replace(tree.outer(node), t.tsNonNullExpression(node as t.Expression))
  }
}
