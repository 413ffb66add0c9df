import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { timingOf } from '../../2-analyse/flow/timing'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { isChanged } from '../../2-analyse/writes'
import { expression, statement, withTypeArgument } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { globalName, isCall, isEffectEvent } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import { declaratorOf, variablesOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { invent, isMarked, use, variableOf } from '../../syntax/variable'
import { at, clone, contains, findAll, forEachChild, inherit } from '../../syntax/walk'
import { lazyInitial } from '../setup/plain-variables'
import { typeForEmpty } from './use-state'

/** Rendering must not read a ref, so a first value that is taken from one is written out again. */
function startFromInitials(unit: Unit, tree: Tree): void {
  for (const { id, init } of unit.body.flatMap((node) => declaratorOf(node) ?? [])) {
    if (variableOf(id)?.role !== 'state' || !init) continue
    for (const node of findAll(init, (next) => variableOf(next)?.role === 'box')) {
      const first = tree.declarator(variableOf(node))?.init
      const isPlain =
        first &&
        isPure(first, tree) &&
        !contains(
          first,
          (next) =>
            t.isObjectExpression(next) || t.isArrayExpression(next) || t.isNewExpression(next),
        )
      if (isPlain && tree.functionAround(node) === unit.node && !isChanged(node, tree))
        tree.replace(node, clone(first))
    }
  }
}

/** State that nothing shows or watches, such as a timer's id, has no need to cause a render. */
export function demoteUnshownState(unit: Unit): void {
  if (unit.body.some((node) => variablesOf(node)[0]?.role === 'box'))
    startFromInitials(unit, surveyOf(unit).tree)
  const { tree, types } = surveyOf(unit)
  const surelyRendered = new Set(reach(unit.block, tree, 'now'))
  const rendered = new Set(surelyRendered)
  // A slot's content, or a function in a computed, may run while something else renders.
  for (const node of rendered) {
    forEachChild(node, (child) => {
      const isUse = tree.declaration(variableOf(child)) !== child
      const target = t.isFunction(child) ? child : isUse && tree.functionOf(variableOf(child))
      const attribute = tree.parent(node)
      const isHandler =
        t.isJSXAttribute(attribute) && /^(on[A-Z]|ref$)/.test(String(attribute.name.name))
      if (
        target &&
        !isHandler &&
        !isEffectEvent(node) &&
        /^(event|shared)$/.test(timingOf(child, unit, tree, rendered))
      )
        reach(target, tree, 'now').forEach((inner) => rendered.add(inner))
    })
  }

  for (const variable of tree.variables()) {
    if (variable.role !== 'state' && variable.role !== 'box') continue
    // Later passes replace the assignments that the type is worked out from.
    variable.type = types.ofVariable(variable)
    const uses = tree.uses(variable)
    const isWritten = uses.some((node) => t.isAssignmentExpression(tree.parent(node)))
    const shown = uses.find((node) => rendered.has(node))
    if (variable.role === 'state' && isWritten && !shown && !variable.isSubject)
      variable.role = 'box'
    else if (
      variable.role === 'box' &&
      shown &&
      uses.some(
        (node) =>
          surelyRendered.has(node) ||
          (tree.closest(node, (next) => t.isJSXElement(next)) &&
            !tree.closest(node, (next) => t.isJSXAttribute(next))),
      )
    )
      unit.source.manual(
        shown,
        `\`${variable.name}\` is shown but is not reactive, and React must not read a ref while rendering: make it state.`,
        'setup-runs-once',
      )
  }
}

/** Plain variables that last, and template refs, are refs. */
export function declareBoxes(unit: Unit, tree: Tree): void {
  const { source } = unit
  for (const variable of tree.variables()) {
    if (
      (variable.role !== 'box' && variable.role !== 'element') ||
      !tree.isInside(tree.declaration(variable) ?? tree.root, unit.node)
    )
      continue
    const uses = tree.uses(variable)
    const isOnlyPassed = uses.every((node) =>
      isCall(tree.parent(node))
        ? /^(clear|cancel)/.test(globalName((tree.parent(node) as t.CallExpression).callee) ?? '')
        : t.isAssignmentExpression(tree.parent(node), { operator: '=' }),
    )
    for (const node of uses) {
      if (isMarked(node, 'bareRef')) continue
      const isInType = t.isTSTypeQuery(tree.parent(node))
      tree.replace(
        node,
        isInType
          ? t.tsQualifiedName(use(variable), t.identifier('current'))
          : expression`${variable}.current`,
      )
    }

    const node = unit.body.find((next) => variableOf(declaratorOf(next)?.id) === variable)
    if (!node) continue
    variable.stability = 'fixed'
    const { init } = declaratorOf(node)!
    const added: t.Statement[] = []
    let value =
      init ??
      (variable.annotation &&
      source.isTyped &&
      !isOnlyPassed &&
      !t.isTSUnionType(variable.annotation)
        ? expression`undefined!`
        : expression`undefined`)
    // One of these at each render costs less than the state that would spare it.
    const isCheap = (next: t.Node) =>
      (t.isNewExpression(next) && globalName(next.callee) === 'AbortController') || undefined
    if (!isPure(value, tree, isCheap)) {
      const initial = invent(prefixed('initial', variable.name), { stability: 'constant' })
      added.push(
        at(
          statement`const [${initial}] = ${source.react('useState')}(${lazyInitial(value)})`,
          node,
        ),
      )
      value = use(initial)
    }
    const annotation = variable.annotation ?? (variable.type && typeForEmpty(init, variable.type))
    const call = withTypeArgument(
      expression`${source.react('useRef')}(${value})`,
      source.allowsTypes ? annotation : undefined,
    )
    const declaration = statement`const ${variable} = ${call}`
    unit.body.splice(unit.body.indexOf(node), 1, ...added, inherit(declaration, node))
    if (variable.role === 'box')
      source.explain(
        node,
        `\`${variable.name}\` must last between renders without causing one, so it is a ref.`,
        'setup-runs-once',
      )
    else
      source.explain(
        node,
        'A template ref is a `useRef`, and the element is its `current`.',
        'template-refs',
        'useTemplateRef',
      )
  }
}
