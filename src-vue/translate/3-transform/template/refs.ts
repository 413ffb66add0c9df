import * as t from '@babel/types'
import type { SFCDescriptor } from '@vue/compiler-sfc'
import type { Component } from '../../1-read/component/component'
import { usages } from '../../1-read/component/contract'
import { templateRef } from '../../1-read/component/instance'
import { routineAround } from '../../2-analyse/places/aliases'
import { callOf, reach } from '../../2-analyse/reach'
import type { Survey } from '../../2-analyse/survey'
import { expression, namedType, statement } from '../../syntax/code'
import { elementType } from '../../syntax/dom-names'
import { isMember, keyOf } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import { allElements, isDirective, placeOf, staticValue, type Prop } from '../../syntax/template'
import type { Tree } from '../../syntax/tree'
import { only } from '../../syntax/type'
import { mark, use, variableOf, type Variable } from '../../syntax/variable'
import { clone, findAll } from '../../syntax/walk'
import { valueFrom, type Context } from './context'
import type { Draft } from './draft'
import { handlerFor } from './v-on'

/** A `ref()` that a `ref` attribute names holds an element, and is not state. */
export function markTemplateRefs({ scope, refs, unit }: Component, sfc: SFCDescriptor): void {
  for (const name of allElements(sfc.template?.ast?.children ?? []).flatMap(
    (node) => staticValue(node, 'ref') ?? [],
  )) {
    const variable = scope.get(name)
    if (refs.has(name) || !variable?.isRef) continue
    if (variable.role === 'input') variable.onElement?.()
    else if (variable.role !== 'state' && variable.role !== 'element') continue
    refs.set(name, Object.assign(variable, { role: 'element', type: only('instance') }))
    const declarator = unit.findDeclarator(variable)
    if (declarator) declarator.init = t.nullLiteral()
  }
}

export function readRef(draft: Draft, prop: Prop, context: Context): void {
  const { component, loopIndex } = context
  const { source, unit } = component
  const { node, target } = draft
  const place = placeOf(prop)
  if (isDirective(prop)) {
    const value = valueFrom(prop, context)
    if (!t.isFunction(value) && !context.tree.functionOf(variableOf(value)))
      source.manual(
        prop,
        'React’s `ref` takes a ref object or a function, and not a name.',
        'template-refs',
        'ref',
      )
    return draft.on('ref', { body: handlerFor(value, context).body }, place)
  }

  const named = component.scope.get(prop.value?.content ?? '')
  if (named && (named.imported ?? named.foreign) && !named.onElement)
    source.manual(
      prop,
      `\`${named.name}\` is shared with other files, which this ref does not reach: set it from a ref callback.`,
      'template-refs',
      'ref',
    )
  const variable = templateRef(component, prop.value?.content ?? '', place)
  const handle = target.contract?.handle
  if (target.path) component.childRefs.set(variable, target.path)
  const type = handle
    ? source.imports.type(source.specifierOf(target.path!), handle)
    : target.isComponent
      ? t.tsAnyKeyword()
      : namedType(elementType(node.tag))
  variable.annotation = loopIndex ? t.tsArrayType(type) : type
  if (!loopIndex) {
    const direct = mark(use(variable), 'bareRef')
    return draft.on(
      'ref',
      { direct, body: (element) => [statement`${variable} = ${element}`] },
      place,
    )
  }

  const declarator = unit.findDeclarator(variable)
  if (declarator) declarator.init = expression`[]`
  source.explain(
    prop,
    'A ref in a list is filled by a callback, which each row calls with its element.',
    'template-refs',
    'ref',
  )
  const index = loopIndex()
  draft.on(
    'ref',
    {
      body: (element) => [
        statement`if (${element}) ${variable}[${index}] = ${element}`,
        statement`return () => { ${variable}.splice(${clone(index)}) }`,
      ],
    },
    place,
  )
}

/** A call through a ref, after which the ref is used again before the child can render. */
function isFollowedByUse(access: t.Node, variable: Variable, tree: Tree): boolean {
  const call = callOf(access, tree)
  if (!call) return false
  const leadsToUse = (node: t.Node) => {
    const helper = tree.functionOf(variableOf(node))
    return (
      variableOf(node) === variable ||
      (helper && reach(helper, tree, 'now').some((next) => variableOf(next) === variable))
    )
  }
  const routine = routineAround(call, tree)
  const repeats =
    tree.functionAround(call) !== routine || tree.lineage(call).some((node) => t.isLoop(node))
  return repeats || findAll(routine, leadsToUse).some((node) => tree.canFollow(call, node))
}

/** Tells each child what is reached through its ref, and flags what a ref cannot do. */
export function noteRefUses({ childRefs, refs, source, unit }: Component, { tree }: Survey): void {
  const rendered = refs.size > 0 ? new Set(reach(unit.block, tree, 'now')) : new Set()
  for (const variable of refs.values()) {
    for (const node of tree.uses(variable).filter((next) => !next.extra?.bareRef)) {
      const parent = tree.parent(tree.outer(node))
      const key = isMember(parent) ? keyOf(parent) : undefined
      const path = childRefs.get(variable)
      const isInSetup = t.isExpressionStatement(
        tree.lineage(node).find((next) => tree.parent(next) === unit.block),
      )
      if (rendered.has(node) && !isInSetup)
        source.manual(
          node,
          'A React ref does not cause a render, so it must not be read while rendering: keep the value in state.',
          'template-refs',
          'useTemplateRef',
        )
      if (!path || !key) continue
      usages.add(source.project.facts, path, `member ${key}`)
      if (isFollowedByUse(parent!, variable, tree)) usages.add(source.project.facts, path, 'fresh')
      if (/^\$(?!el$)/.test(key) || mutationAt(tree.parent(parent)!)?.target === parent)
        source.manual(
          node,
          `A parent can only call or read what a React child exposes, so \`${key}\` needs a prop or a method.`,
          'template-refs',
          'defineExpose',
        )
    }
  }
}
