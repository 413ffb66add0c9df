// Before: a row that is used after an await, in a timer, or after its list's items were changed another way.
// After: const currentRow = rows.find((item) => item.id === row.id) ?? row, as a copy may have replaced it.
import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { fieldsChanged, routineAround } from '../../2-analyse/places/aliases'
import { isSamePlace, keyFields, type Place } from '../../2-analyse/places/place'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { findSameObjects } from '../../2-analyse/places/same-object'
import { reach } from '../../2-analyse/reach'
import { surveyOf } from '../../2-analyse/survey'
import { member, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { isMember, keyOf, rootOf, type Member } from '../../syntax/nodes'
import { mutationAt } from '../../syntax/purity'
import type { Tree } from '../../syntax/tree'
import { seems } from '../../syntax/type'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { contains, containsOwn, findAll } from '../../syntax/walk'
import { isInSight } from './descent'

const NAMES_A_VALUE = /(id|index|key|name|value|type|text)$/i

/** The statement from which a use may hold an old copy, or nothing if it cannot. */
function staleFrom(
  node: t.Node,
  id: t.Node,
  isPause: (statement: t.Node) => boolean,
  tree: Tree,
): t.Node | undefined {
  if (!tree.functionAround(node)) return undefined
  const routine = routineAround(node, tree)
  if (!t.isBlockStatement(routine.body)) return undefined
  const holders = tree
    .lineage(node)
    .filter((next) => t.isBlockStatement(tree.parent(next)) && tree.isInside(next, routine.body))
  for (const holder of holders) {
    const { body } = tree.parent(holder) as t.BlockStatement
    const pause = body.slice(0, body.indexOf(holder as t.Statement)).findLastIndex(isPause)
    if (pause >= 0)
      return tree.isInside(id, body[pause]!) || tree.canFollow(body[pause]!, id)
        ? undefined
        : body[pause + 1]
  }
  const isHandler = t.isJSXExpressionContainer(tree.parent(routine))
  return isHandler || tree.isInside(id, routine) ? undefined : routine.body.body[0]
}

export function refreshLateAliases(unit: Unit): void {
  if (!contains(unit.block, mutationAt)) return
  const survey = surveyOf(unit)
  const { tree } = survey
  const places = new PlaceFinder(unit, survey)
  const sites = findAll(unit.block, (node) => places.changedBy(node).length > 0)
  if (sites.length === 0) return
  const keyInTemplate = keyFields(tree, (alias) => places.of(use(alias)))
  // A store has no template to name a key.
  const keyFieldOf = (place: Place) =>
    keyInTemplate(place) ?? (unit.isStore && places.typeOf(place).fields?.id ? 'id' : undefined)
  const sameObjects = findSameObjects(unit, tree, places)
  const isUnder = (place: Place, item: Place) =>
    isSamePlace({ ...place, steps: place.steps.slice(0, item.steps.length) }, item)

  function refresh(alias: Variable, id: t.Node, place: Place): void {
    const changes = sites.filter((site) =>
      places
        .changedBy(site)
        .flatMap((next) => [next, ...sameObjects(next)])
        .some((next) => isUnder(next, place)),
    )
    if (changes.length === 0) return
    const changerOf = (site: t.Node) => rootOf(places.objectOf(site)!)
    const byOthers = changes.filter((site) => variableOf(changerOf(site)) !== alias)
    const waits = (node: t.Node) => containsOwn(node, t.isAwaitExpression)
    const changesList = (node: t.Node) =>
      !t.isFunctionDeclaration(node) &&
      reach(node, tree, 'now').some((next) => byOthers.includes(next))

    const stretches = new Map<t.Node, t.Node[]>()
    for (const node of tree.uses(alias).filter((next) => !places.isRendered(next))) {
      const start = staleFrom(node, id, (next) => waits(next) || changesList(next), tree)
      if (start) stretches.set(start, [...(stretches.get(start) ?? []), node])
    }
    const fields = changes.flatMap(fieldsChanged)
    const key = place.steps.slice(0, -1).every((step) => step.key !== undefined)
      ? keyFieldOf(place)
      : undefined
    const isTarget = (node: t.Node) => changes.some((site) => changerOf(site) === node)
    const isFoundByKey =
      keyInTemplate(place) &&
      sameObjects(place).length === 0 &&
      place.steps.slice(0, -1).every((step) => isInSight(step, id, tree))
    const readsChanged = (node: t.Node) =>
      !isMember(tree.parent(node)) ||
      (fields.includes(undefined) && keyOf(tree.parent(node)) !== key) ||
      fields.includes(keyOf(tree.parent(node)))

    for (const [start, uses] of stretches) {
      if (!uses.some((node) => (isTarget(node) ? !isFoundByKey : readsChanged(node)))) continue
      if (!key) {
        const owner = tree
          .lineage(uses[0]!)
          .findLast((next) => t.isFunction(next) && next !== unit.node && !places.isRendered(next))!
        if (byOthers.length > 0 || changes.some((site) => !tree.isInside(site, owner)))
          unit.source.manual(
            uses[0]!,
            `By now \`${alias.name}\` may have been replaced by a changed copy: find it again by an id.`,
            'immutability',
          )
        continue
      }
      const [latest, item] = [invent(prefixed('current', alias.name)), invent('item')]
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
    const isItem = ({ steps, isCopy, isLost }: Place) => steps.at(-1)?.isItem && !isCopy && !isLost
    const place = id && tree.isInside(id, unit.block) ? places.of(id).find(isItem) : undefined
    // What only may be an item, and has no field read, is taken for a plain value.
    const isComparedWithItem = (node: t.Node) => {
      const test = tree.parent(node)
      return (
        t.isBinaryExpression(test) &&
        [test.left, test.right].some(
          (side) => side !== node && t.isIdentifier(side) && seems(survey.types.of(side), 'object'),
        )
      )
    }
    const isKeptInState = (node: t.Node) => {
      const write = tree.parent(node)
      return (
        t.isAssignmentExpression(write) &&
        variableOf(write.left)?.role === 'state' &&
        !seems(survey.types.of(write.left), 'string', 'number', 'boolean') &&
        !NAMES_A_VALUE.test(alias.name)
      )
    }
    const isObject =
      !place?.isGuess ||
      tree.uses(alias).some(isKeptInState) ||
      tree.uses(alias).some(isComparedWithItem) ||
      tree.uses(alias).some((node) => (tree.parent(node) as Partial<Member>).object === node)
    if (place && isObject) refresh(alias, id!, place)
  }
}
