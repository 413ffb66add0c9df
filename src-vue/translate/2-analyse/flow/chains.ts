// Functions that run one after another with no render between them.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { variablesIn } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { isMarked, isReactive, type Variable } from '../../syntax/variable'

interface Link {
  node: t.Function
  entries: { node: t.Node; timing: string }[]
  changes: Set<Variable>
  changedBefore: Set<Variable>
  prefersUpdater: boolean
}

interface Routines {
  tree: Tree
  routines: Map<t.Function, Link>
  sourcesOf(variable: Variable): Variable[]
}

function follow(later: Link, earlier: Link): void {
  for (const variable of earlier.changes) later.changedBefore.add(variable)
}

function chainEffects(unit: Unit, flow: Routines): void {
  const effects = unit.effects.map((effect) => ({
    routine: flow.routines.get(effect.callback)!,
    isOrdered: effect.isOrdered,
    atMount: effect.kind === 'mount' || effect.isImmediate,
    sources: effect.call.arguments
      .slice(1)
      .flatMap(variablesIn)
      .filter(isReactive)
      .flatMap((variable) => flow.sourcesOf(variable)),
  }))
  for (const [index, later] of effects.entries()) {
    for (const earlier of effects.slice(0, index)) {
      const runTogether =
        (later.atMount && earlier.atMount) ||
        (later.isOrdered && earlier.isOrdered) ||
        later.sources.some((source) => earlier.sources.includes(source))
      if (runTogether) follow(later.routine, earlier.routine)
      if ([...later.routine.changes].some((variable) => earlier.routine.changes.has(variable)))
        later.routine.prefersUpdater = earlier.routine.prefersUpdater = true
    }
  }
}

const stopsEvent = (routine: Link): boolean =>
  t.isBlockStatement(routine.node.body) &&
  routine.node.body.body.some(
    (node) =>
      t.isExpressionStatement(node) &&
      t.isCallExpression(node.expression) &&
      t.isMemberExpression(node.expression.callee) &&
      t.isIdentifier(node.expression.callee.property, { name: 'stopPropagation' }),
  )

/** An event bubbles through several handlers, and a child may call several callbacks. */
function chainHandlers({ tree, routines }: Routines): void {
  const handlers = [...routines.values()].flatMap((routine) =>
    routine.entries.flatMap(({ node, timing }) => {
      const attribute = tree.parent(tree.parent(node))
      if (!t.isJSXAttribute(attribute)) return []
      const isHandler = timing === 'event' && /^on[A-Z]/.test(String(attribute.name.name))
      if (!isHandler && !(timing === 'shared' && isMarked(attribute, 'inBursts'))) return []
      return {
        routine,
        attribute,
        name: String(attribute.name.name),
        element: tree.parent(tree.parent(attribute))!,
      }
    }),
  )
  const byElement = new Map<t.Node, typeof handlers>()
  for (const handler of handlers)
    byElement.set(handler.element, [...(byElement.get(handler.element) ?? []), handler])

  for (const inner of handlers) {
    if (inner.routine.changes.size === 0) continue
    const isCallback = isMarked(inner.attribute, 'onComponent')
    for (const outer of tree
      .lineage(inner.element)
      .flatMap((element) => byElement.get(element) ?? [])) {
      if (outer.element === inner.element && isMarked(inner.attribute, 'inBursts'))
        follow(outer.routine, inner.routine)
      else if (outer.name === `${inner.name}Capture`) follow(inner.routine, outer.routine)
      else if (outer.element !== inner.element && !stopsEvent(inner.routine)) {
        const bubbles =
          outer.name === inner.name ||
          (outer.name === 'onClick' && (isCallback || inner.name === 'onChange'))
        if (bubbles && !(isMarked(outer.attribute, 'onComponent') && outer.name !== inner.name))
          follow(outer.routine, inner.routine)
      }
    }
  }
}

export function chainRoutines(unit: Unit, flow: Routines): void {
  chainEffects(unit, flow)
  chainHandlers(flow)
}
