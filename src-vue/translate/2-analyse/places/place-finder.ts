import * as t from '@babel/types'
import type { Unit } from '../../1-read/unit'
import {
  bare,
  globalName,
  isCall,
  isMember,
  keyOf,
  methodCall,
  rootOf,
  type Call,
} from '../../syntax/nodes'
import { COLLECTION_MUTATORS, isImmerCall, ITERATORS, mutationAt } from '../../syntax/purity'
import { returnedBy } from '../../syntax/statements'
import { isPlainValue, isPrimitive, seems, type Type } from '../../syntax/type'
import { isMarked, isReactive, variableOf, type Variable } from '../../syntax/variable'
import { reach, runsHere } from '../reach'
import type { Survey } from '../survey'
import { guessPlaces, itemsOf, step, typeAt, type Place } from './place'

const KEEPS_ITEMS =
  /^(filter|slice|toSorted|toReversed|toSpliced|sort|reverse|concat|splice|values)$/
const PICKS_ITEM = /^(find|findLast|at)$/
const COPIES_DEEPLY = /^(JSON\.\w+|structuredClone)$|clone|copy/i

/** In `pick(question, option)`, the function knows the list that holds `option` by its own first parameter. */
function inParameters(place: Place, call: Call, routine: t.Function): Place {
  const steps = place.steps.map((step, depth) => {
    const position =
      step.alias?.keyField && depth < place.steps.length - 1
        ? call.arguments.findIndex((arg) => variableOf(arg) === step.alias)
        : -1
    const parameter = variableOf(routine.params[position])
    return parameter
      ? { ...step, alias: Object.assign(parameter, { keyField: step.alias!.keyField }) }
      : step
  })
  return { ...place, steps }
}

/** Answers where in the reactive data a value lives, through aliases, callbacks and computeds. */
export class PlaceFinder {
  #known = new Map<Variable | t.Node, Place[]>()
  /** What is being worked out, and whether that has led back to it. */
  #open = new Map<Variable | t.Node, boolean>()
  #rendered: Set<t.Node> | undefined
  #unit: Unit
  #survey: Survey

  constructor(unit: Unit, survey: Survey) {
    this.#unit = unit
    this.#survey = survey
  }

  isRendered(node: t.Node): boolean {
    this.#rendered ??= new Set(
      this.#unit.isStore ? [] : reach(this.#unit.block, this.#survey.tree, 'now'),
    )
    return this.#rendered.has(node)
  }

  typeOf = ({ root, steps }: Place): Type => typeAt(this.#survey.types.ofVariable(root), steps)

  /** The object that a mutation changes in place. */
  objectOf(node: t.Node): t.Node | undefined {
    const mutation = mutationAt(node)
    if (!mutation) return undefined
    if (!mutation.isMethod)
      return isMember(mutation.target) ? bare(mutation.target.object) : undefined
    const type = this.#survey.types.of(mutation.target)
    const isOtherMethod = COLLECTION_MUTATORS.test(methodCall(node)!.name)
      ? !seems(type, 'set', 'map')
      : seems(type, 'instance')
    return isOtherMethod ? undefined : mutation.target
  }

  /** The places that a mutation changes, which is none for a local value or a copy. */
  changedBy(node: t.Node): Place[] {
    const object = this.objectOf(node)
    const { onDraft } = this.#unit
    if (
      object &&
      onDraft.size > 0 &&
      this.#survey.tree.lineage(node).some((next) => onDraft.has(next))
    )
      return []
    if (!object || seems(this.#survey.types.of(rootOf(object)), 'instance')) return []
    const places = this.of(object).filter((place) => !place.isCopy || isMarked(node, 'replaces'))
    if (places.every(({ isLost }) => !isLost)) return places
    if (this.isRendered(node)) return []
    // A computed that regroups a list keeps its items, which can be found by identity.
    const field = keyOf(mutationAt(node)!.target)
    const holdsField = ({ root, steps, isLost }: Place) =>
      !isLost && field && typeAt(this.#survey.types.ofVariable(root), steps).fields?.[field]
    const found =
      variableOf(object) && !variableOf(object)!.role
        ? guessPlaces(variableOf(object)!, this.#survey).filter(holdsField)
        : []
    return found.length > 0 ? found : places
  }

  of(value: t.Node | null | undefined): Place[] {
    const node = bare(value)
    if (!node) return []
    if (isMember(node))
      return this.of(node.object).map((place) =>
        step(place, node, this.#survey.types.of(node.object)),
      )
    if (isCall(node)) return this.#call(node)
    if (t.isConditionalExpression(node))
      return [...this.of(node.consequent), ...this.of(node.alternate)]
    if (t.isLogicalExpression(node))
      return [...(node.operator === '&&' ? [] : this.of(node.left)), ...this.of(node.right)]
    if (t.isArrayExpression(node))
      return node.elements.flatMap((item) =>
        t.isSpreadElement(item)
          ? this.#copy(item.argument)
          : seems(this.#survey.types.of(item), 'object', 'array')
            ? this.of(item).flatMap((place) =>
                place.isCopy ? [] : { ...place, isCopy: true, isListed: true },
              )
            : [],
      )
    const variable = variableOf(node)
    return variable ? this.#once(variable, () => this.#variable(variable)) : []
  }

  /** The place with "some item" for each index into a list, as an object may not stay where it was. */
  anywhereInList(place: Place): Place {
    const type = this.#survey.types.ofVariable(place.root)
    const isInList = (depth: number) => seems(typeAt(type, place.steps.slice(0, depth)), 'array')
    return {
      ...place,
      steps: place.steps.map((step, depth) =>
        step.index && isInList(depth) ? { isItem: true } : step,
      ),
    }
  }

  #once(key: Variable | t.Node, work: () => Place[]): Place[] {
    if (this.#open.has(key)) this.#open.set(key, true)
    if (this.#known.has(key)) return this.#known.get(key)!
    const before = this.#known.set(key, []).size
    this.#open.set(key, false)
    let found = work()
    if (this.#open.get(key) && found.length > 0) {
      // It leads back to itself. If a second turn goes deeper, as down a tree, there is no last one.
      for (const later of [...this.#known.keys()].slice(before)) this.#known.delete(later)
      this.#known.set(key, found)
      const depthOf = (places: Place[]) => Math.max(...places.map(({ steps }) => steps.length))
      const again = work()
      found =
        depthOf(again) > depthOf(found) ? again.map((place) => ({ ...place, isLost: true })) : again
      for (const later of [...this.#known.keys()].slice(before)) this.#known.delete(later)
    }
    this.#open.delete(key)
    this.#known.set(key, found)
    return found
  }

  #copy = (node: t.Node | undefined): Place[] =>
    this.of(node).map((place) => ({ ...place, isCopy: true }))
  #lose = (nodes: t.Node[]): Place[] =>
    nodes.flatMap((node) => this.#copy(node)).map((place) => ({ ...place, isLost: true }))

  #call(node: Call): Place[] {
    const { tree } = this.#survey
    const method = methodCall(node)
    const name = globalName(node.callee) ?? variableOf(node.callee)?.name ?? ''
    const local = tree.functionOf(variableOf(node.callee))
    if (local) return this.#once(local, () => returnedBy(local).flatMap((value) => this.of(value)))
    const getter = variableOf(node.callee)
    // A store's getter that takes an argument gives a part of that store.
    if (getter?.role === 'input' && getter.foreign && !isPrimitive(this.#survey.types.of(node)))
      return getter.viewOf
        ? this.of(getter.viewOf()).map(itemsOf)
        : [{ root: getter, steps: [], isLost: true }]
    if (COPIES_DEEPLY.test(name) || isImmerCall(node)) return []
    if (name === 'Array.from' && node.arguments.length === 1) return this.#copy(node.arguments[0])
    if (!method || name)
      return this.#lose(node.arguments.filter((arg) => !isPrimitive(this.#survey.types.of(arg))))
    if (KEEPS_ITEMS.test(method.name)) return this.#copy(method.object)
    if (PICKS_ITEM.test(method.name)) return this.of(method.object).map((place) => itemsOf(place))
    if (method.name === 'get')
      return this.#lose([method.object]).map((place) => ({ ...place, isCopy: false }))
    const [callback] = method.args
    const makesNew =
      t.isFunction(callback) &&
      returnedBy(callback).every(
        (value) => t.isObjectExpression(value) || isCall(value) || t.isArrayExpression(value),
      )
    return makesNew || !/^(map|flat|flatMap|reduce)$/.test(method.name)
      ? []
      : this.#lose([method.object])
  }

  #variable(variable: Variable): Place[] {
    const { tree, types } = this.#survey
    if (variable.role === 'element' || isPlainValue(types.ofVariable(variable))) return []
    const init = tree.declarator(variable)?.init
    if (variable.stability === 'constant') return this.of(init)
    const viewed = variable.viewOf?.()
    if (viewed) return this.#copy(viewed)
    if (variable.itemOf) return this.of(variable.itemOf).map(itemsOf)
    if (variable.role === 'derived') {
      const places = this.of(init)
      return places.length > 0
        ? places
        : [{ root: variable, steps: [], isLost: true, isCopy: true }]
    }
    if (isReactive(variable)) return [{ root: variable, steps: [] }]
    const id = tree.declaration(variable)
    const assigned = tree.uses(variable).flatMap((use) => {
      const parent = tree.parent(use)
      return t.isAssignmentExpression(parent) && parent.left === use ? this.of(parent.right) : []
    })
    return [...(id ? this.#bound(id, variable) : []), ...assigned].map((place) => {
      const last = place.steps.at(-1)
      return last?.isItem && !place.isCopy
        ? { ...place, steps: [...place.steps.slice(0, -1), { ...last, alias: variable }] }
        : place
    })
  }

  /** What a pattern, or part of one, is given. */
  #bound(node: t.Node, variable: Variable): Place[] {
    const { tree } = this.#survey
    const parent = tree.parent(node)
    const grand = tree.parent(parent)
    if (t.isVariableDeclarator(parent)) {
      const loop = tree.parent(grand)
      return t.isForOfStatement(loop) && loop.left === grand
        ? this.of(loop.right).map((place) => itemsOf(place))
        : this.of(parent.init)
    }
    if (t.isObjectProperty(parent))
      return this.#bound(grand!, variable).map((place) =>
        place.isGuess ? place : step(place, parent),
      )
    const entries = t.isArrayPattern(parent) ? methodCall(tree.parent(grand))?.object : undefined
    if (
      t.isArrayPattern(parent) &&
      isCall(entries) &&
      globalName(entries.callee) === 'Object.entries'
    ) {
      const [key] = parent.elements
      return node === key || !t.isIdentifier(key)
        ? []
        : this.of(entries.arguments[0]).map((place) => ({
            ...place,
            steps: [...place.steps, { index: key }],
          }))
    }
    if (t.isArrayPattern(parent))
      return this.#bound(parent, variable).map((place) => itemsOf(place))
    if (t.isAssignmentPattern(parent)) return this.#bound(parent, variable)
    if (!t.isFunction(parent) || !(parent.params as t.Node[]).includes(node)) return []

    const position = (parent.params as t.Node[]).indexOf(node)
    const name = tree.nameOf(parent)
    return [
      ...tree.uses(name),
      ...(!name || this.#unit.shared.has(parent) ? [parent] : []),
    ].flatMap((reference) => {
      const call = tree.parent(reference)
      if (isCall(call) && call.callee === reference)
        return this.of(call.arguments[position]).map((place) => inParameters(place, call, parent))
      const method = methodCall(call)
      if (method && ITERATORS.test(method.name)) {
        const isItem = position === (/^reduce/.test(method.name) ? 1 : 0)
        return isItem ? this.of(method.object).map((place) => itemsOf(place)) : []
      }
      if (isMarked(reference, 'scopedSlot')) return guessPlaces(variable, this.#survey)
      const isFromOutside =
        this.#unit.shared.has(reference) ||
        tree
          .lineage(reference)
          .slice(0, 3)
          .some((next) => isMarked(next, 'onComponent') || next.extra?.child)
      return isFromOutside && !runsHere(reference, tree) ? guessPlaces(variable, this.#survey) : []
    })
  }
}
