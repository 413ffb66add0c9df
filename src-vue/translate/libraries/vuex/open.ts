// Before: a module's state, getters, mutations and actions, each given its part of the store.
// After: one setup function, in which they are variables and functions that name each other.
import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import { replaceThis } from '../../1-read/options/this'
import type { Located } from '../../1-read/project/follow'
import type { Source } from '../../1-read/project/source'
import { Unit } from '../../1-read/unit'
import { vueCall, vueFunction } from '../../1-read/vue-names'
import { SliceNames } from '../../3-transform/redux/names'
import { declareSlice, throughThunk } from '../../3-transform/redux/slice'
import { declareComputed } from '../../3-transform/setup/computed'
import type { Reader } from '../../3-transform/setup/declarations'
import { bodyOf, declareFunction, namedType, statement } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { bare, isCall, variablesIn } from '../../syntax/nodes'
import { declaratorOf, unexported, variablesOf } from '../../syntax/statements'
import { use, variableOf, type Variable } from '../../syntax/variable'
import { at, clone, inherit, walk } from '../../syntax/walk'
import { adopt, adoptAliases, adoptParameters } from './adopt'
import { firstUse, storesIn } from './consumer'
import { nodeFor } from './gather'
import { contextOf, gettersOf, isHandle, reachOf, stateOf, type Reach } from './handles'
import { fieldsOf, type Module, type Outline } from './outline'
import { storeOf } from './store'

function functionFor(part: Located, source: Source): t.ArrowFunctionExpression {
  const { params, body, async, returnType, loc, leadingComments } = nodeFor(
    part,
    source,
  ) as t.Function
  return Object.assign(t.arrowFunctionExpression([...params] as t.Identifier[], body, async), {
    returnType,
    loc,
    leadingComments,
  })
}

function declareFields(module: Module, names: SliceNames): t.Statement[] {
  const { source } = names.unit
  const fields = module.state ? fieldsOf(nodeFor(module.state, source))! : []
  return [...fields].map(([key, item]) => {
    const value = item.value as t.Expression
    const isCast = t.isTSAsExpression(value) && referenceOf(value.typeAnnotation)?.name !== 'const'
    const annotation = isCast
      ? value.typeAnnotation
      : module.stateType &&
          !(t.isLiteral(value) && !t.isNullLiteral(value) && !t.isStringLiteral(value))
        ? t.tsIndexedAccessType(namedType(module.stateType), t.tsLiteralType(t.stringLiteral(key)))
        : undefined
    const variable: Variable = { name: toName(key), role: 'state', annotation }
    names.members.set(key, variable)
    return inherit(statement`const ${variable} = ${clone(isCast ? value.expression : value)}`, item)
  })
}

/** Brings in each function of the file that is handed a part of the store, as `addRow(state, row)` is. */
function bindHelpers(unit: Unit, parts: Map<t.Node, Variable>): void {
  const { source } = unit
  const { program } = source
  const bound = new Map<Variable | undefined, number[]>()
  function visit(call: t.Node): void {
    if (!isCall(call)) return
    const given = call.arguments.flatMap((node, index) => (isHandle(variableOf(node)) ? index : []))
    const callee = variableOf(call.callee)
    if (given.length === 0 || !callee || isHandle(callee)) return
    const holder = program.body.find((node) =>
      variablesOf(unexported(node) ?? node).includes(callee),
    )
    const declared =
      holder && (bare(declaratorOf(unexported(holder) ?? undefined)?.init) ?? unexported(holder))
    const part = t.isFunction(declared) ? parts.get(declared.body) : undefined
    if (part) call.callee = part.role ? use({ name: part.name, call: () => use(part) }) : use(part)
    else if (!bound.has(callee)) {
      if (!t.isFunction(declared) || t.isExportDeclaration(holder))
        return source.manual(
          call,
          `\`${callee.name}\` is given a part of the store, which is frozen now: if it changes that, move its work into a reducer.`,
          'pinia-and-redux',
          'Vuex',
        )
      bound.set(callee, given)
      const first = declared.params.filter((_, index) => given.includes(index))
      declared.params = [
        ...first,
        ...declared.params.filter((node) => !first.includes(node)),
      ] as t.Identifier[]
      adoptParameters(
        declared,
        given.map((index) => variableOf(call.arguments[index])!),
      )
      program.body.splice(program.body.indexOf(holder!), 1)
      unit.body.push(holder!)
    }
    call.arguments = call.arguments.filter((_, index) => !given.includes(index))
  }
  for (const node of unit.body) walk(node, visit)
}

function startPlugins({ plugins }: Outline, reach: Reach): t.Statement[] {
  const { source } = reach.access
  return plugins.flatMap((plugin) => {
    const node = nodeFor(plugin, source)
    if (t.isFunction(node)) {
      const start = functionFor(plugin, source)
      adoptParameters(start, [storeOf(reach, node)])
      const body = bodyOf(start)
      return body.some((next) => t.isDeclaration(next)) ? at(t.blockStatement(body), node) : body
    }
    for (const variable of variablesIn(node)) source.unneeded.add(variable)
    if (isCall(node) && variableOf(node.callee)?.imported?.name === 'createLogger')
      source.explain(
        node,
        'Redux DevTools shows each action and the state after it, so there is no logger.',
        'middleware',
        'Vuex',
      )
    else
      source.manual(
        node,
        'This Vuex plugin is left out: use a Redux middleware, or `store.subscribe`.',
        'middleware',
        'Vuex',
      )
    return []
  })
}

/** The statements that take a module's place. */
export function sliceFor(module: Module, source: Source, outline: Outline): t.Statement[] {
  const unit = new Unit(source, t.arrowFunctionExpression([], t.blockStatement([])))
  unit.isStore = true
  const names = new SliceNames(unit, module.id, module.key, 'Vuex')
  const reach = reachOf(throughThunk(names), outline, names)
  const origin = nodeFor(module.origin, source)
  const { root } = outline
  unit.body = declareFields(module, names)

  const parts = (['getters', 'mutations', 'actions'] as const).flatMap((kind) =>
    [...module[kind].values()]
      .filter(({ isAlias }) => !isAlias)
      .map((part) => {
        const variable: Variable = {
          name: toName(part.key.split(' ').at(-1)!),
          role: kind === 'getters' ? 'derived' : undefined,
        }
        names.members.set(part.key, variable)
        return { kind, variable, target: functionFor(part, source) }
      }),
  )
  const byBody = new Map<t.Node, Variable>(
    parts.map(({ target, variable }) => [target.body, variable]),
  )
  for (const { kind, variable, target } of parts) {
    const state = stateOf(module, reach, target)
    replaceThis(target, storeOf(reach, target))
    if (kind === 'getters') {
      adoptParameters(
        target,
        [
          state,
          gettersOf(module.namespace, reach, target),
          stateOf(root, reach, target),
          gettersOf('', reach, target),
        ],
        true,
      )
      unit.body.push(
        inherit(statement`const ${variable} = ${vueFunction('computed')}(${target})`, target),
      )
      continue
    }
    adoptParameters(target, [kind === 'actions' ? contextOf(module, reach, target) : state])
    if (kind === 'actions') names.thunks.add(variable)
    else bodyOf(target)
    unit.body.push(inherit(declareFunction(variable, target), target))
  }
  if (module === root) unit.body.push(...startPlugins(outline, reach))
  if (unit.body.length === 0) return []

  // Vuex makes the very object reactive, so a module may use it by its own name.
  const state = module.state && nodeFor(module.state, source)
  for (const node of source.program.body) {
    const { id, init } = declaratorOf(unexported(node) ?? undefined) ?? {}
    if (id && bare(init) === state && variableOf(id)?.name === 'state')
      adopt(id, stateOf(module, reach, node))
  }
  for (const variable of storesIn(source))
    adopt(use(variable), storeOf(reach, firstUse(variable, unit.block)))
  adoptAliases(unit.block)
  bindHelpers(unit, byBody)

  // Its getters are named without `.value`.
  const readGetter: Reader = (declarator, call, node) => {
    const declared =
      vueCall(call) === 'computed' ? declareComputed(unit, declarator, call, node) : undefined
    if (declared) variableOf(declarator.id)!.isRef = undefined
    return declared
  }
  // The passes look for the unit in the program.
  source.program.body.push(t.expressionStatement(unit.node as t.Expression))
  const slice = declareSlice(names, [readGetter], origin)
  source.program.body.pop()
  return slice
}
