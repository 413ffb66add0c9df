// Vue makes a function or a computed's object once. Where something compares them, React must keep them too.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { isRandom, varies } from '../../2-analyse/chance'
import { dependenciesOf, pathsRead } from '../../2-analyse/dependencies'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { arrow, expression, statement } from '../../syntax/code'
import { bare, isCall, isHookCall, isMember, keyOf, methodCall } from '../../syntax/nodes'
import { declaratorOf, returnedBy } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { isPrimitive } from '../../syntax/type'
import { isMarked, use, variableOf, type Variable } from '../../syntax/variable'
import { findAll } from '../../syntax/walk'

const MUST_BE_PURE =
  'Rendering must give the same result each time in React: keep the time or the random value in state.'

function keepFunction(
  variable: Variable,
  unit: Unit,
  tree: Tree,
  open: Set<Variable>,
  kept: Set<Variable>,
): void {
  const target = tree.functionOf(variable)
  if (open.has(variable))
    unit.source.manual(
      target ?? unit.node,
      `\`${variable.name}\` must stay the same function between renders, but it and another refer to each other: move both into an effect.`,
      'rerenders',
    )
  if (!target || kept.has(variable) || !unit.owns(variable, tree)) return
  kept.add(variable)
  const dependencies = dependenciesOf(target, unit, tree).filter((other) => other !== variable)
  for (const other of dependencies)
    keepFunction(other, unit, tree, new Set([...open, variable]), kept)

  const { params, body, async, returnType } = target
  const isRecursive = tree.uses(variable).some((node) => tree.isInside(node, target))
  const value =
    isRecursive && t.isBlockStatement(body)
      ? t.functionExpression(use(variable), params as t.Identifier[], body, false, async)
      : t.arrowFunctionExpression(params as t.Identifier[], body, async)
  const holder = t.isFunctionDeclaration(target) ? target : tree.statementAround(target)!
  tree.replace(
    holder,
    statement`const ${variable} = ${unit.source.react('useCallback')}(${Object.assign(value, { returnType })}, [${dependencies}])`,
  )
  if (dependencies.every(({ stability }) => stability)) variable.stability = 'constant'
}

/** A listener can only be removed by the very function that was added. */
function keepListeners(unit: Unit, tree: Tree, kept: Set<Variable>): void {
  const isRemoval = (node: t.Node) =>
    /^(remove(Event)?Listener|off|unsubscribe)$/.test(methodCall(node)?.name ?? '')
  for (const call of findAll(unit.block, isRemoval)) {
    for (const variable of methodCall(call)!.args.flatMap((arg) => variableOf(arg) ?? [])) {
      const isInOneEffect = unit.effects.some(({ callback }) =>
        tree
          .uses(variable)
          .every(
            (node) =>
              tree.isInside(node, callback) &&
              !unit.effects.some(
                (other) =>
                  other.callback === callback &&
                  other.kind === 'watch' &&
                  !t.isReturnStatement((callback.body as t.BlockStatement).body.at(-1)),
              ),
          ),
      )
      if (isInOneEffect || !tree.functionOf(variable) || !unit.owns(variable, tree)) continue
      unit.source.explain(
        call,
        `\`useCallback\` keeps \`${variable.name}\` the same function between renders, so that it can be removed.`,
        'rerenders',
      )
      keepFunction(variable, unit, tree, new Set(), kept)
    }
  }
}

/** It gives a value that already exists, and not a new object each time. */
function picks(value: t.Node | null | undefined, tree: Tree): boolean {
  const node = bare(value)
  if (
    !node ||
    t.isLiteral(node) ||
    t.isIdentifier(node) ||
    t.isBinaryExpression(node) ||
    t.isUnaryExpression(node)
  )
    return true
  if (isMember(node)) return picks(node.object, tree) || !node.computed
  if (t.isConditionalExpression(node))
    return picks(node.consequent, tree) && picks(node.alternate, tree)
  if (t.isLogicalExpression(node)) return picks(node.left, tree) && picks(node.right, tree)
  return /^(find|findLast|at|get)$/.test(methodCall(node)?.name ?? '')
}

export function keepIdentities(unit: Unit): void {
  const { tree, types } = surveyOf(unit)
  const kept = new Set<Variable>()
  const memoized = new Set<Variable>()

  function memoize(variable: Variable, isForced: boolean): void {
    const declarator = tree.declarator(variable)
    if (
      !declarator?.init ||
      memoized.has(variable) ||
      (variable.role ?? 'derived') !== 'derived' ||
      !unit.owns(variable, tree)
    )
      return
    if (tree.functionOf(variable)) return keepFunction(variable, unit, tree, new Set(), kept)
    if (
      !isForced &&
      (variable.stability || isPrimitive(types.ofVariable(variable)) || isHookCall(declarator.init))
    )
      return
    memoized.add(variable)
    const { init } = declarator
    const getter =
      isCall(init) && init.arguments.length === 0
        ? tree.functionOf(variableOf(init.callee))
        : undefined
    const isOwnGetter =
      t.isFunctionDeclaration(getter) &&
      getter.params.length === 0 &&
      tree.uses(variableOf(getter.id)).length === 1
    const work = isOwnGetter
      ? t.arrowFunctionExpression([], getter.body)
      : arrow([], [statement`return ${init}`])
    const dependencies = dependenciesOf(work, unit, tree)
    for (const other of dependencies) {
      if (tree.functionOf(other)) keepFunction(other, unit, tree, new Set(), kept)
      else memoize(other, false)
    }
    if (
      !isForced &&
      returnedBy(work).every(
        (value) => picks(value, tree) && !(isOwnGetter && t.isIdentifier(value)),
      )
    )
      return
    if (isOwnGetter) tree.replace(getter, [])
    declarator.init = expression`${unit.source.react('useMemo')}(${work}, [${dependencies.flatMap((other) => pathsRead(other, work, types))}])`
    unit.source.explain(
      declarator,
      `\`useMemo\` keeps \`${variable.name}\` the same until what it reads changes, as the computed did.`,
      'derived-values',
      'computed',
    )
  }

  keepListeners(unit, tree, kept)
  const returned = unit.body.at(-1)
  const shown = t.isReturnStatement(returned)
    ? reach(returned, tree, 'now').find((node) => isCall(node) && isRandom(node))
    : undefined
  if (shown) unit.source.manual(shown, MUST_BE_PURE, 'derived-values')
  for (const node of [...unit.body]) {
    const { id, init } = declaratorOf(node) ?? {}
    const variable = variableOf(id)
    if (variable?.role !== 'derived' || !init) continue
    const random = reach(init, tree, 'now').find(
      (next) => isRandom(next) && keyOf(tree.parent(next)) !== 'getFullYear',
    )
    if (random) unit.source.manual(random, MUST_BE_PURE, 'derived-values', 'computed')
    const mustKeep = varies(init, unit.source, tree)
    if (mustKeep || tree.uses(variable).some((read) => isMarked(read, 'watched')))
      memoize(variable, mustKeep)
  }
}
