import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import { fieldsChanged, routineAround, usesAfter } from '../../2-analyse/places/aliases'
import { isSamePlace, type Place } from '../../2-analyse/places/place'
import type { PlaceFinder } from '../../2-analyse/places/place-finder'
import type { Survey } from '../../2-analyse/survey'
import {
  bare,
  globalName,
  isCall,
  isHookCall,
  isMember,
  keyOf,
  methodCall,
  rootOf,
} from '../../syntax/nodes'
import { isPure, mutationAt, objectsSwapped } from '../../syntax/purity'
import { expressionOf } from '../../syntax/statements'
import type { Tree } from '../../syntax/tree'
import { isPrimitive, seems } from '../../syntax/type'
import { isMarked, variableOf } from '../../syntax/variable'
import { findAll, walk } from '../../syntax/walk'

interface Site {
  node: t.Node
  targets: Place[]
}

/** Whether a function, wherever it is declared, changes what it is given. Unknown ones are judged by name. */
export function changesArgument(callee: t.Node, position: number, unit: Unit, tree: Tree): boolean {
  const variable = variableOf(callee)
  const local = tree.functionOf(variable)
  if (
    !variable ||
    variable.foreign ||
    (local ? tree.isInside(local, unit.node) : !variable.imported)
  )
    return false
  const node = local ?? unit.source.declared(variable)?.node
  const target = t.isVariableDeclaration(node) ? node.declarations[0]!.init : node
  if (!t.isFunction(target))
    return (
      position === 0 &&
      /^(set|unset|merge|assign|extend|remove|pull\w*|fill|move\w*|swap\w*)$/.test(
        variable.imported!.name,
      )
    )
  const parameter = target.params[position]
  return (
    t.isIdentifier(parameter) &&
    findAll(target, mutationAt).some((write) =>
      t.isIdentifier(rootOf(objectsSwapped(write)[0] ?? mutationAt(write)!.target), {
        name: parameter.name,
      }),
    )
  )
}

/** Flags changes that Vue's proxies see and a copy cannot stand in for. */
export function flagHiddenMutations(
  unit: Unit,
  { tree, types }: Survey,
  places: PlaceFinder,
  sites: Site[],
): void {
  const { source } = unit
  const isShown = (place: Place) =>
    !place.isCopy &&
    !place.root.stability &&
    tree.uses(place.root).some((read) => places.isRendered(read))

  walk(unit.block, (node) => {
    const write = mutationAt(node)
    const call = expressionOf(node)
    const target =
      write && !write.isMethod && isMember(write.target)
        ? write.target.object
        : methodCall(call)?.object
    const root = target && rootOf(target)
    const isOwnClass =
      root &&
      seems(types.of(root), 'instance') &&
      places.of(root).some(isShown) &&
      isMember(tree.parent(root)) &&
      tree
        .uses(variableOf(root))
        .some((read) => places.isRendered(read) && isMember(tree.parent(read)))
    if (isOwnClass && (write || !isPure(call!, tree)))
      source.manual(
        node,
        'This changes an instance of a class in place, which React will not notice: keep plain data in state, or set a new instance.',
        'immutability',
      )
    else if (
      call &&
      write === undefined &&
      mutationAt(call) &&
      !places.objectOf(call) &&
      places.of(target).some(isShown) &&
      !seems(types.of(root), 'instance') &&
      !variableOf(root)?.isProp &&
      !/List$/.test(keyOf(target) ?? '')
    )
      source.manual(
        node,
        'If this changes a Set or a Map in place, React will not notice: set a changed copy.',
        'immutability',
      )
    if (isMarked(node, 'replaces') && sites.every((site) => site.node !== node)) {
      const holder = variableOf(rootOf(write?.target ?? node))
      const id = tree.declaration(holder)
      if (id && !holder?.role && !unit.owns(holder!, tree) && places.of(id).length === 0)
        source.manual(
          node,
          `A changed copy of \`${holder!.name}\` arrives here, but where it is kept is out of sight: put the copy in that state.`,
          'lifting-state',
        )
    }
    if (!isCall(node) || globalName(node.callee) || isHookCall(node)) return
    node.arguments.forEach((arg, position) => {
      if (
        !isPrimitive(types.of(arg)) &&
        places.of(arg).some(isShown) &&
        changesArgument(bare(node.callee), position, unit, tree)
      )
        source.manual(
          node,
          'This function changes reactive data in place, which React will not notice: give it a copy, and set the result.',
          'immutability',
        )
    })
  })

  for (const root of new Set(sites.flatMap(({ targets }) => targets.map((place) => place.root)))) {
    const init = tree.declarator(root)?.init
    const later =
      t.isIdentifier(init) &&
      root.role === 'state' &&
      !variableOf(init)?.fallback &&
      tree
        .uses(variableOf(init))
        .find((node) => node !== init && !t.isTSTypeQuery(tree.parent(node)))
    if (later)
      source.manual(
        later,
        `Changing \`${root.name}\` also changed \`${init.name}\` in Vue. In React it keeps its first value: check that this is wanted.`,
        'immutability',
      )
  }

  // Another name for the changed object keeps the old one.
  for (const { node, targets } of sites) {
    const changer = variableOf(rootOf(places.objectOf(node)!))
    const fields = [
      mutationAt(node)!.isMethod ? undefined : keyOf(mutationAt(node)!.target),
      ...(isCall(node) && globalName(node.callee) ? fieldsChanged(node) : []),
    ]
    const routine = routineAround(node, tree)
    const calls = tree
      .uses(tree.nameOf(routine))
      .map((reference) => tree.parent(reference)!)
      .filter(isCall)
    for (const moment of [node, ...calls]) {
      const holder = tree.statementAround(moment)!
      if (!tree.isInside(holder, routineAround(moment, tree))) continue
      const locals = new Set(
        findAll(routineAround(moment, tree), variableOf).map((id) => variableOf(id)!),
      )
      for (const local of locals) {
        const id = tree.declaration(local)
        if (
          !id ||
          local.role ||
          (local === changer && moment === node) ||
          tree.canFollow(holder, id) ||
          tree.isInside(id, holder)
        )
          continue
        const isSame = places
          .of(id)
          .some((place) => !place.isCopy && targets.some((target) => isSamePlace(place, target)))
        const isHandedOver =
          moment === node
            ? changer?.role !== undefined
            : (moment as t.CallExpression).arguments.some((arg) => variableOf(arg) === local)
        const stale =
          isSame &&
          isHandedOver &&
          usesAfter(local, holder, tree).find((use) => {
            const parent = tree.parent(use)
            return isMember(parent)
              ? fields.includes(keyOf(parent)) || (fields.length === 1 && fields[0] === undefined)
              : moment !== node
          })
        if (stale)
          source.manual(
            stale,
            `\`${local.name}\` still holds the object from before the change above, since React state is copied.`,
            'immutability',
          )
      }
    }
  }
}
