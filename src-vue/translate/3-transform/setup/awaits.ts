// Before: const user = await getUser() at the top of setup, under `Suspense`.
// After: state that an effect loads, and use(loading), which shows the nearest fallback until it is done.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall, vueFunction } from '../../1-read/vue-names'
import { overlap } from '../../2-analyse/footprint'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { annotate, expression, statement, statements, tsType } from '../../syntax/code'
import { annotationOf, isHookCall } from '../../syntax/nodes'
import { declaratorOf, expressionOf, variablesOf } from '../../syntax/statements'
import { invent, mark, use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, containsOwn, inherit } from '../../syntax/walk'

const waits = (node: t.Node): boolean => containsOwn(node, t.isAwaitExpression)

export function suspendOnAwaits(unit: Unit): void {
  const last = unit.body.at(-1)
  const start = unit.body.findIndex((node) => node !== last && waits(node))
  if (start < 0 || !t.isReturnStatement(last) || !unit.source.path.endsWith('.vue')) return
  const { source } = unit
  const { tree } = surveyOf(unit)
  const first = unit.body.find(waits)!
  const loaded = new Set<Variable>()
  const steps: t.Statement[] = []

  unit.body = unit.body.flatMap((node, index) => {
    if (index < unit.body.indexOf(first) || node === last || t.isFunctionDeclaration(node))
      return node
    const { id, init } = declaratorOf(node) ?? {}
    if (!id) {
      const name = vueCall(expressionOf(node))
      if (name && /^(watch|onMounted)/.test(name))
        source.manual(
          node,
          'In Vue this starts once the data above has loaded. In React it starts at once: make it wait, or move it into a child.',
          'suspense-and-errors',
          'Suspense',
        )
      return name || isHookCall(expressionOf(node)) ? node : (steps.push(node), [])
    }
    const isLater =
      init &&
      !t.isFunction(init) &&
      variableOf(id)?.role !== 'derived' &&
      (waits(init) ||
        (!isHookCall(init) && overlap(reach(init, tree, 'now').map(variableOf), loaded)))
    if (!isLater) return node
    const isUsedOutside = (variable: Variable) =>
      variable.role ||
      tree
        .uses(variable)
        .some(
          (use) =>
            tree.functionAround(use) !== unit.node ||
            tree.isInside(use, last) ||
            variablesOf(unit.body.find((next) => tree.isInside(use, next))!)[0]?.role === 'derived',
        )
    const variables = variablesOf(node)
    variables.forEach((variable) => loaded.add(variable))
    if (!variables.some(isUsedOutside)) return (steps.push(node), [])
    for (const variable of variables)
      Object.assign(variable, {
        role: 'state',
        annotation:
          (variable.annotation ?? annotationOf(id)) &&
          clone((variable.annotation ?? annotationOf(id))!),
      })
    steps.push(
      inherit(
        t.expressionStatement(
          t.assignmentExpression(
            '=',
            annotate(mark(clone(id), 'bareRef', false), undefined) as t.LVal,
            init,
          ),
        ),
        node,
      ),
    )
    return variables.map((variable) =>
      at(
        statement`const ${variable} = ${variable.annotation ? expression`undefined!` : expression`undefined`}`,
        node,
      ),
    )
  })

  const [load, loading] = [
    invent('load'),
    invent('loading', { role: 'state', annotation: tsType`Promise<void> | undefined` }),
  ]
  unit.body.splice(
    -1,
    0,
    ...statements`
    const ${loading} = undefined
    async function ${load}() { ${steps} }
    ${vueFunction('onBeforeMount')}(() => { ${loading} = ${load}() })`.map((node) =>
      at(node, first),
    ),
  )
  // Until the passes are done, this tells them that the markup waits for the data.
  const gate = t.conditionalExpression(use(loading), last.argument!, t.nullLiteral())
  last.argument = gate
  unit.finishers.push(() => {
    last.argument = gate.consequent
    unit.body.splice(
      -1,
      0,
      ...statements`if (!${loading}) return null; ${source.react('use')}(${loading})`.map((node) =>
        at(node, first),
      ),
    )
  })
  source.explain(
    first,
    'A React component cannot await. An effect starts the load, and `use` shows the nearest `Suspense` fallback until it is done.',
    'suspense-and-errors',
    'Suspense',
  )
}
