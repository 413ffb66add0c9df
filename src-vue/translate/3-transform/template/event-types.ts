// A React handler gets React's event object, which wraps the DOM's.
import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import type { Unit } from '../../1-read/unit'
import type { Survey } from '../../2-analyse/survey'
import { expression } from '../../syntax/code'
import { annotationOf, isCall, isMember, keyOf } from '../../syntax/nodes'
import { isMarked, variableOf } from '../../syntax/variable'
import { clone, findAll, rewrite } from '../../syntax/walk'

const NATIVE_ONLY =
  /^(offset[XY]|[xy]|isComposing|stopImmediatePropagation|composedPath|submitter|inputType|layer[XY])$/
const SAME_NAME =
  /^(Mouse|Keyboard|Focus|Drag|Pointer|Touch|Wheel|Clipboard|Composition|Animation|Transition|UI)Event$/

export function useReactEventTypes(type: t.TSType, isWanted = true): t.TSType {
  if (!isWanted) return type
  return rewrite(type, (node) => {
    const name = referenceOf(node)?.name ?? ''
    const reactName = SAME_NAME.test(name)
      ? name
      : /^(Input|Submit)?Event$/.test(name)
        ? 'SyntheticEvent'
        : undefined
    return reactName
      ? t.tsTypeReference(t.tsQualifiedName(t.identifier('React'), t.identifier(reactName)))
      : undefined
  })
}

export function adaptEventObjects(unit: Unit, { tree }: Survey): void {
  const seen = new Set<t.Node>()
  const isListener = (target: t.Function) =>
    tree.uses(tree.nameOf(target)).some((node) => {
      const parent = tree.parent(node)
      return (isCall(parent) && parent.callee !== node) || t.isAssignmentExpression(parent)
    })

  function adapt(target: t.Function | undefined, position: number): void {
    const parameter = target?.params[position]
    if (!target || !parameter || seen.has(parameter)) return
    seen.add(parameter)
    const type = annotationOf(parameter)
    const holder = (t.isAssignmentPattern(parameter) ? parameter.left : parameter) as t.Identifier
    if (type)
      holder.typeAnnotation = t.tsTypeAnnotation(
        isListener(target)
          ? t.tsUnionType([clone(type), useReactEventTypes(type)])
          : useReactEventTypes(type),
      )
    const native =
      t.isObjectPattern(parameter) &&
      parameter.properties.find((item) => NATIVE_ONLY.test(keyOf(item) ?? ''))
    if (native)
      unit.source.manual(
        native,
        `React’s event has no \`${keyOf(native)}\`: take it from \`nativeEvent\`.`,
        'events',
        'v-on',
      )

    for (const node of tree.uses(variableOf(holder))) {
      const outer = tree.outer(node)
      const parent = tree.parent(outer)
      if (isCall(parent))
        adapt(
          tree.functionOf(variableOf(parent.callee)),
          (parent.arguments as t.Node[]).indexOf(outer),
        )
      if (!isMember(parent) || !NATIVE_ONLY.test(keyOf(parent) ?? '')) continue
      parent.object = isListener(target)
        ? expression`'nativeEvent' in ${clone(node)} ? ${clone(node)}.nativeEvent : ${clone(node)}`
        : expression`${node}.nativeEvent`
      unit.source.explain(
        parent,
        `React’s event has no \`${keyOf(parent)}\`, but the DOM’s, in \`nativeEvent\`, does.`,
        'events',
        'v-on',
      )
    }
  }

  for (const item of findAll(unit.block, (node) => t.isJSXAttribute(node))) {
    if (
      !t.isJSXAttribute(item) ||
      !/^on[A-Z]/.test(String(item.name.name)) ||
      !t.isJSXExpressionContainer(item.value)
    )
      continue
    const { expression: value } = item.value
    const target = t.isFunction(value) ? value : tree.functionOf(variableOf(value))
    const takesEvent = /Event$/.test(referenceOf(annotationOf(target?.params[0]))?.name ?? '')
    if (!isMarked(item, 'onComponent') || takesEvent) adapt(target, 0)
  }
}
