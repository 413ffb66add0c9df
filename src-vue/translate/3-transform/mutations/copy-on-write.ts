import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { fieldsChanged, noticesChange, usesAfter } from '../../2-analyse/places/aliases'
import { isSamePlace, keyFields, typeAt, type Place, type Step } from '../../2-analyse/places/place'
import { PlaceFinder } from '../../2-analyse/places/place-finder'
import { findSameObjects } from '../../2-analyse/places/same-object'
import { surveyOf } from '../../2-analyse/survey'
import { expression, member, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import { bare, isMember, methodCall, rootOf } from '../../syntax/nodes'
import { isPure } from '../../syntax/purity'
import { invent, mark, use, variableOf } from '../../syntax/variable'
import { at, clone, contains, findAll } from '../../syntax/walk'
import { copyWith, editOf } from './copies'
import { descentTo, isInSight, prefixOf, type MutationContext } from './descent'
import { mergeFieldWrites } from './field-writes'
import { flagHiddenMutations } from './hidden-mutations'
import { refreshLateAliases } from './late-aliases'
import { mergeLoops } from './loops'
import { rebind } from './rebind'
import { hoistValue } from './write-values'

interface Site {
  node: t.Expression
  /** Where the changed object lives. */
  targets: Place[]
}

/** `a.b.c` as `[a, a.b, a.b.c]`. */
function chainOf(node: t.Node): t.Expression[] {
  const inner = bare(node) as t.Expression
  return isMember(inner) ? [...chainOf(inner.object), inner] : [inner]
}

/** A value that ends up in a callback, or behind a read of the state, must be worked out first. */
function hoistOperands(
  node: t.Expression,
  isDeep: boolean,
  { tree }: MutationContext,
  before: t.Statement[],
): void {
  const hoist = (value: t.Node, name: string) => {
    const mustHoist = contains(value, t.isAwaitExpression) || (isDeep && !isPure(value, tree))
    return mustHoist && t.isExpression(value) && !t.isFunction(value)
      ? hoistValue(value, name, before)
      : (value as t.Expression)
  }
  if (t.isAssignmentExpression(node)) node.right = hoist(node.right, 'value')
  const args = methodCall(node)?.args ?? []
  args.forEach((arg, index) => {
    if (t.isSpreadElement(arg)) arg.argument = hoist(arg.argument, 'items')
    else args[index] = hoist(arg, 'added')
  })
}

function rewriteSite(
  { node, targets }: Site,
  places: PlaceFinder,
  context: MutationContext,
): boolean {
  const { tree, types, unit, sharing } = context
  const holder = tree.parent(node)!
  const before: t.Statement[] = []
  let chain = chainOf(places.objectOf(node)!)
  // A computed may be the list itself at one time, and a copy at another.
  const mayBeCopy =
    variableOf(chain.at(-1))?.role === 'derived' &&
    places.of(chain.at(-1)).some(({ isCopy }) => isCopy)
  if (targets.some(({ isLost, isCopy }) => isLost || isCopy) || mayBeCopy) return false
  if (!t.isIdentifier(chain[0])) chain = [hoistValue(chain[0]!, 'found', before), ...chain.slice(1)]

  // The subject is the object that is looked for: the deepest that is shared, or else where the path starts.
  const [target] = targets as [Place]
  const placeAt = (place: Place, link: number) =>
    prefixOf(place, place.steps.length - (chain.length - 1 - link))
  const isFound = (link: number) =>
    sharing(placeAt(target, link)).length > 0 ||
    (link > 0 && placeAt(target, link).steps.at(-1)?.isItem)
  const link = Math.max(
    chain.findLastIndex((_, index) => isFound(index)),
    0,
  )
  const subject = chain[link]!
  const rest = target.steps.slice(placeAt(target, link).steps.length)
  const own = targets
    .map((place) => placeAt(place, link))
    .filter((place, index, all) => all.findIndex((other) => isSamePlace(place, other)) === index)
  const others = own
    .flatMap(sharing)
    .filter((place) => !own.some((known) => isSamePlace(known, place)))
  const isSharedAbove = own.some((place) =>
    place.steps.some((_, depth) => sharing(prefixOf(place, depth)).length > 0),
  )
  if (isSharedAbove) return false

  const alias = variableOf(chain[0])?.role ? undefined : variableOf(chain[0])
  // A key is unique only within its own list.
  const isFoundHere = (step: Step) => isInSight(step, node, tree)
  const isInKnownList = targets.every((place) =>
    placeAt(place, link).steps.slice(0, -1).every(isFoundHere),
  )
  const isKeyed =
    isInKnownList &&
    others.length === 0 &&
    own.length === 1 &&
    context.keyFieldOf(own[0]!) !== undefined &&
    !fieldsChanged(node).includes(context.keyFieldOf(own[0]!))
  const later = alias ? usesAfter(alias, holder, tree) : []
  const everyField = [
    node,
    ...later.flatMap((next) =>
      tree
        .lineage(next)
        .filter((write) => places.objectOf(write) && rootOf(places.objectOf(write)!) === next),
    ),
  ].flatMap(fieldsChanged)
  const isFoundAgain =
    isKeyed ||
    (own.length === 1 &&
      own.every(({ steps }) => steps.every((step) => !step.isItem && isFoundHere(step))))
  const needsRebind = later.some((next) => noticesChange(next, everyField, isFoundAgain, tree))
  const isBox = variableOf(chain[0])?.role === 'box'
  if (needsRebind && link > 0) return false

  hoistOperands(node, target.steps.length > 0 || !methodCall(node), context, before)
  const isWithin = (index: t.Node) => variableOf(index)?.isIndex === true
  let edit = editOf(node, isWithin)
  const after: t.Statement[] = []
  const typeOf = (place: Place) => typeAt(types.ofVariable(place.root), place.steps)
  const usesCopy = needsRebind || isBox || others.length > 0 || own.length > 1
  if (usesCopy) {
    const updated = invent(
      prefixed('updated', variableOf(subject)?.name.replace(/^updated/, '') ?? 'item'),
    )
    before.push(
      statement`const ${updated} = ${copyWith(clone(subject), rest, typeOf(own[0]!), edit, unit.source)}`,
    )
    edit = {
      copy: () => use(updated),
      mutate: (draft) => expression`Object.assign(${draft}, ${updated})`,
    }
    if (needsRebind) after.push(...rebind(alias!, updated, holder, tree))
    if (isBox && link === 0) after.push(statement`${clone(subject)} = ${updated}`)
  }

  // The subject is read to find the others, so its own place changes last.
  for (const place of [...others, ...own]) {
    const descent = descentTo(place, subject, node, isKeyed, context)
    if (!descent) return false
    const fullDescent = usesCopy ? descent : [...descent, ...rest]
    const value = copyWith(
      use(place.root),
      fullDescent,
      types.ofVariable(place.root),
      edit,
      unit.source,
    )
    const write = t.expressionStatement(mark(expression`${place.root} = ${value}`, 'inPlace'))
    const isCertain = (own.length === 1 && own[0] === place) || descent.some(({ isItem }) => isItem)
    const held = descent.reduce<t.Expression>(
      (object, { key, index }) =>
        index ? t.memberExpression(object, clone(index), true) : member(object, key ?? ''),
      use(place.root),
    )
    before.push(isCertain ? write : statement`if (${held} === ${clone(subject)}) ${write}`)
  }
  const isOptional = t.isOptionalCallExpression(node)
  const statements = [...before, ...after].map((next) => at(next, holder))
  tree.replace(
    holder,
    isOptional ? statement`if (${clone(chain.at(-1)!)}) { ${statements} }` : statements,
  )
  return true
}

/** Turns each change in place into an assignment of a changed copy. */
export function copyOnWrite(unit: Unit): void {
  mergeFieldWrites(unit)
  refreshLateAliases(unit)
  mergeLoops(unit)
  const survey = surveyOf(unit)
  const { tree } = survey
  const places = new PlaceFinder(unit, survey)
  const sites = findAll(
    unit.block,
    (node) => t.isExpressionStatement(tree.parent(node)) && places.objectOf(node),
  )
    .map((node) => ({ node: node as t.Expression, targets: places.changedBy(node) }))
    .filter(({ node, targets }) => targets.length > 0 && !places.isRendered(node))
  flagHiddenMutations(unit, survey, places, sites)
  if (sites.length === 0) return

  const keyFieldOf = keyFields(tree, (alias) => places.of(use(alias)))
  const context = { ...survey, unit, sharing: findSameObjects(unit, tree, places), keyFieldOf }
  for (const site of sites) {
    const { name } = site.targets[0]!.root
    if (rewriteSite(site, places, context)) {
      unit.source.explain(
        site.node,
        `React notices only a new value, so \`${name}\` is replaced by a changed copy.`,
        'immutability',
      )
    } else {
      unit.source.manual(
        site.node,
        `This changes part of \`${name}\` in place, which React will not notice: replace it with a changed copy.`,
        'immutability',
      )
    }
  }
}
