// Before: watch(query, () => { page = 1 }), and a handler that sets `query`.
// After: that handler sets both, and there is no effect.
import * as t from '@babel/types'
import type { Effect, Unit } from '../../1-read/unit'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import type { Survey } from '../../2-analyse/survey'
import { toAnnotation, typeQuery } from '../../2-analyse/types/annotation'
import { surelyChanges } from '../../2-analyse/writes'
import { annotate, expression, statement, substitute } from '../../syntax/code'
import { prefixed, toPascal } from '../../syntax/names'
import { isSame, mentions, rootOf } from '../../syntax/nodes'
import { is } from '../../syntax/type'
import { invent, use, variableOf } from '../../syntax/variable'
import { at, clone, contains } from '../../syntax/walk'
import { asStatement } from '../mutations/spell-out'
import { hoistValue } from '../mutations/write-values'
import { cleanupOf, inline } from './callbacks'
import { canRunEarly, sitesOf } from './handler-sites'
import { bindParameter, nameOf, sourcesOf } from './previous'
import { isPath } from './watch-sources'

const MAX_INLINED_STATEMENTS = 1

/** The write, then the watcher's work, unless the value stays as it was. */
function followed(
  write: t.Expression,
  work: (old?: t.Expression) => t.Statement[],
  needsOld: boolean,
  isSure: boolean,
): t.Statement[] {
  const before: t.Statement[] = []
  if (!t.isAssignmentExpression(write)) return [asStatement(write), ...work()]
  const target = write.left as t.Expression
  const isSimple = t.isIdentifier(write.right) || t.isLiteral(write.right) || isPath(write.right)
  if (!isSure && !isSimple)
    write.right = hoistValue(write.right, prefixed('next', nameOf(target)), before)
  const inner: t.Statement[] = []
  const old = needsOld
    ? hoistValue(clone(target), prefixed('old', nameOf(target)), inner)
    : undefined
  inner.push(asStatement(write), ...work(old))
  return isSure
    ? inner
    : [...before, statement`if (${clone(target)} !== ${clone(write.right)}) { ${inner} }`]
}

function move(effect: Effect, sites: t.Node[], unit: Unit, { tree, types }: Survey): void {
  const { callback } = effect
  const sources = sourcesOf(effect)
  const [source] = sources as [t.Expression]
  const holder = tree.parent(effect.call)!
  const oldParameter = variableOf(callback.params[1])
  const needsOld = mentions(callback.body, oldParameter)
  // What runs later must see the value that it was called with.
  const isOverAtOnce = !callback.async && !contains(callback.body, t.isFunction)
  const body = [...bindParameter(effect, 0, sources, isOverAtOnce), ...inline(callback, 'run')]
  const isSure = sites.every((site) => surelyChanges(site, tree))
  const isWhole =
    sources.length === 1 &&
    sites.every((site) => t.isAssignmentExpression(site) && isSame(site.left, source))
  const withOld = (old?: t.Expression) =>
    old ? body.map((node) => substitute(node, oldParameter, old)) : body
  const isShort =
    body.length <= MAX_INLINED_STATEMENTS &&
    t.isExpressionStatement(body[0]) &&
    !contains(body[0], t.isFunction)
  const replace = (site: t.Node, statements: t.Statement[]) =>
    tree.replace(
      tree.parent(site)!,
      statements.map((node) => at(node, site)),
    )

  if (sites.length === 1 && (isShort || needsOld || tree.nameOf(tree.functionAround(sites[0]!)!))) {
    replace(sites[0]!, followed(sites[0] as t.Expression, withOld, needsOld, isSure))
    return tree.replace(holder, [])
  }
  if (!isWhole) {
    const named = invent(`handle${toPascal(sources.length === 1 ? nameOf(source) : '')}Change`)
    const work = () => (isShort ? body.map(clone) : [statement`${named}()`])
    for (const site of sites)
      replace(site, followed(site as t.Expression, work, false, surelyChanges(site, tree)))
    return tree.replace(
      holder,
      isShort ? [] : at(statement`function ${named}() { ${body} }`, holder),
    )
  }
  const [change, next] = [invent(prefixed('change', nameOf(source))), invent('next')]
  const type = types.of(source)
  const annotation = unit.source.allowsTypes
    ? variableOf(source)?.annotation
      ? clone(variableOf(source)!.annotation!)
      : is(type, 'string') || is(type, 'number') || is(type, 'boolean')
        ? toAnnotation(type)
        : typeQuery(source)
    : undefined
  const check = isSure ? [] : [statement`if (${next} === ${clone(source)}) return`]
  const work = followed(expression`${clone(source)} = ${next}`, withOld, needsOld, true)
  for (const site of sites)
    replace(site, [statement`${change}(${(site as t.AssignmentExpression).right})`])
  tree.replace(
    holder,
    at(
      statement`function ${change}(${annotate(use(next), annotation)}) { ${check}; ${work} }`,
      holder,
    ),
  )
}

export function moveIntoHandlers(effect: Effect, unit: Unit, survey: Survey): boolean {
  const { callback } = effect
  const places = new PlaceFinder(unit, survey)
  const [, old] = callback.params
  const usesOld = old && (!variableOf(old) || mentions(callback.body, variableOf(old)))
  if (
    effect.isPost ||
    cleanupOf(callback) ||
    (usesOld && (effect.isList || effect.isDeep || !variableOf(old)))
  )
    return false
  const sites = sitesOf(effect, unit, survey, places)
  if (!sites || !canRunEarly(effect, sites, unit, survey.tree, places)) return false
  unit.source.explain(
    effect.call,
    'This watcher’s work is done in the handlers that make the change, so it needs no effect.',
    'watch-patterns',
    'watch',
  )
  for (const source of sourcesOf(effect)) variableOf(rootOf(source))!.isSubject = true
  move(effect, sites, unit, survey)
  unit.effects.splice(unit.effects.indexOf(effect), 1)
  return true
}
