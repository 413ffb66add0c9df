// After an await or in a timer, a row that a function holds may have been replaced by a changed copy.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { fieldsChanged, routineAround } from '../../2-analyse/places/aliases'
import { isSamePlace, keyFields, type Place } from '../../2-analyse/places/place'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { surveyOf } from '../../2-analyse/survey'
import { member, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isMember, keyOf, rootOf } from '../../syntax/nodes'
import type { Tree } from '../../syntax/tree'
import { invent, use, type Variable } from '../../syntax/variable'
import { containsOwn, findAll } from '../../syntax/walk'

/** The statement at which a use's stretch of late code begins, or nothing if it is not late. */
function lateStart(node: t.Node, id: t.Node, tree: Tree): t.Node | undefined {
  const routine = routineAround(node, tree)
  const isHandler = t.isJSXExpressionContainer(tree.parent(routine))
  if (!t.isBlockStatement(routine.body)) return undefined
  for (const holder of !routine.async
    ? []
    : tree
        .lineage(node)
        .filter(
          (next) => t.isBlockStatement(tree.parent(next)) && tree.isInside(next, routine.body),
        )) {
    const { body } = tree.parent(holder) as t.BlockStatement
    const pause = body
      .slice(0, body.indexOf(holder as t.Statement))
      .findLastIndex((next) => containsOwn(next, t.isAwaitExpression))
    if (pause >= 0) return tree.canFollow(body[pause]!, id) ? undefined : body[pause + 1]
  }
  return isHandler || tree.isInside(id, routine) ? undefined : routine.body.body[0]
}

export function refreshLateAliases(unit: Unit): void {
  const survey = surveyOf(unit)
  const { tree } = survey
  const places = new PlaceFinder(unit, survey)
  const sites = findAll(unit.block, (node) => places.changedBy(node).length > 0)
  if (sites.length === 0) return
  const keyFieldOf = keyFields(tree, (alias) => places.of(use(alias)))
  const isUnder = (place: Place, item: Place) =>
    isSamePlace({ ...place, steps: place.steps.slice(0, item.steps.length) }, item)

  function refresh(alias: Variable, id: t.Node, place: Place): void {
    const stretches = new Map<t.Node, t.Node[]>()
    for (const node of tree.uses(alias)) {
      const start = lateStart(node, id, tree)
      if (start) stretches.set(start, [...(stretches.get(start) ?? []), node])
    }

    if (stretches.size === 0) return
    const changes = sites.filter((site) =>
      places.changedBy(site).some((next) => isUnder(next, place)),
    )
    const fields = changes.flatMap(fieldsChanged)
    const key = place.steps.slice(0, -1).every((step) => step.key !== undefined)
      ? keyFieldOf(place)
      : undefined
    for (const [start, uses] of stretches) {
      const isTarget = (node: t.Node) =>
        changes.some((site) => rootOf(places.objectOf(site)!) === node)
      const readsChanged = (node: t.Node) =>
        !isMember(tree.parent(node)) ||
        fields.includes(undefined) ||
        fields.includes(keyOf(tree.parent(node)))
      if (!uses.some((node) => readsChanged(node) && !(key && isTarget(node)))) continue
      if (!key) {
        const owner = tree
          .lineage(uses[0]!)
          .findLast((next) => t.isFunction(next) && next !== unit.node && !places.isRendered(next))!
        if (changes.some((site) => !tree.isInside(site, owner)))
          unit.source.manual(
            uses[0]!,
            `By now \`${alias.name}\` may have been replaced by a changed copy: find it again by an id.`,
            'immutability',
          )
        continue
      }
      const [latest, item] = [invent(prefixed('latest', alias.name)), invent('item')]
      const list = place.steps
        .slice(0, -1)
        .reduce<t.Expression>((object, step) => member(object, step.key!), use(place.root))
      for (const node of uses) tree.replace(node, use(latest))
      tree.insertBefore(
        start,
        statement`const ${latest} = ${list}.find((${item}) => ${member(item, key)} === ${member(alias, key)}) ?? ${alias}`,
      )
    }
  }

  for (const alias of tree.variables().filter(({ role }) => !role)) {
    const id = tree.declaration(alias)
    const place =
      id && tree.isInside(id, unit.block)
        ? places
            .of(id)
            .find(({ steps, isCopy, isLost }) => steps.at(-1)?.isItem && !isCopy && !isLost)
        : undefined
    if (place) refresh(alias, id!, place)
  }
}
