// Before: onMounted(load), and watch(id, load).
// After: one effect, as an effect runs at mount and after each change.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { vueCall } from '../../1-read/vue-names'
import { conflict, footprintOf } from '../../2-analyse/footprint'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { surveyOf } from '../../2-analyse/survey'
import { substitute } from '../../syntax/code'
import { isAlike } from '../../syntax/nodes'
import { expressionOf } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import { asArrow, statementsOf } from './callbacks'
import { sourcesOf } from './previous'

export function mergeMountWithWatchers(unit: Unit): void {
  const isStart = (node: t.Statement) =>
    /^on(BeforeMount|Mounted)$/.test(vueCall(expressionOf(node)) ?? '')
  const watchers = unit.effects.filter(
    ({ isImmediate, callback }) => !isImmediate && callback.params.length < 2,
  )
  if (watchers.length === 0 || !unit.body.some(isStart)) return
  const survey = surveyOf(unit)
  const { tree } = survey
  const places = new PlaceFinder(unit, survey)
  const footprint = (node: t.Node) => footprintOf(node, tree, places)
  const workOf = (node: t.Statement) => {
    const value = expressionOf(node)
    return t.isAwaitExpression(value) ? value.argument : (value ?? node)
  }

  for (const effect of watchers) {
    const { callback } = effect
    const [work, other] = statementsOf(callback)
    if (!work || other) continue
    const own = effect.isList
      ? workOf(work)
      : substitute(
          clone(workOf(work)),
          variableOf(callback.params[0]),
          sourcesOf(effect)[0] ?? t.nullLiteral(),
        )
    for (const node of unit.body.filter(isStart)) {
      const call = expressionOf(node) as t.CallExpression
      const start = call.arguments[0] && asArrow(call.arguments[0], tree)
      const body = start ? statementsOf(start) : []
      // What follows an awaited load must still wait for it.
      const position = body.findIndex(
        (next, index) =>
          isAlike(workOf(next), own) && (!start!.async || (index === 0 && body.length === 1)),
      )
      const others = [
        ...body.filter((_, index) => index !== position),
        ...unit.effects.filter(({ isImmediate }) => isImmediate).map((next) => next.callback),
      ]
      if (position < 0 || others.some((next) => conflict(footprint(next), footprint(callback))))
        continue
      body.splice(position, 1)
      call.arguments[0] = start!
      if (body.length === 0) unit.body = unit.body.filter((next) => next !== node)
      effect.isImmediate = true
      unit.source.explain(
        node,
        'An effect runs at mount and after each change, so one does the work of both this and the watcher.',
        'watchers',
        'watch',
      )
      break
    }
  }
}
