import * as t from '@babel/types'
import { vueCall, type Source } from '../project/source'
import { readDeclarations } from '../script/declarations'
import { flagEscapedRefs } from '../script/leftovers'
import { liftHookCalls } from '../script/lift'
import { putInOrder } from '../script/order'
import { variablesOf } from '../script/plain-variables'
import { reach } from '../script/reach'
import { declaratorOf, type Unit } from '../script/unit'
import { unwrap } from '../script/unwrap'
import { normalizeWrites } from '../state/assignments'
import { copyOnWrite } from '../state/mutations'
import { typeForEmpty } from '../state/use-state'
import { annotate, bodyOf, expression, member, property, statement } from '../syntax/code'
import { prefixed, toName } from '../syntax/names'
import { isCall, optionOf, textOf, variablesIn } from '../syntax/nodes'
import { isPure } from '../syntax/purity'
import { invent, isReactive, mark, use, variableOf, type Variable } from '../syntax/variable'
import { at, clone, contains, inherit, rewrite } from '../syntax/walk'
import { returnedBy } from '../types/infer'
import { may } from '../types/type'
import { storeReader } from './consumer'
import { pathOfStore, slices, storeNeeds, stores, type StoreMember } from './contract'
import { dispatchActions, type Dispatcher } from './dispatch'
import { actionCall, type Access } from './members'
import { openStore } from './open'
import { reducerTest, toReducer } from './reducers'

/** A function that only reads the store is a getter, since a template that calls it must update. */
function readersToGetters(unit: Unit): void {
  const { tree } = unit.survey()
  unit.body = unit.body.map((node) => {
    const [variable] = variablesOf(node)
    const target = tree.functionOf(variable)
    const isReader =
      target &&
      isPure(target, tree) &&
      returnedBy(target).some(Boolean) &&
      reach(target, tree, 'now').some((next) => isReactive(variableOf(next)))
    if (
      !isReader ||
      (declaratorOf(unit.body[unit.body.indexOf(node) + 1])?.init as t.CallExpression | undefined)
        ?.callee?.extra?.variable === variable
    )
      return node
    const value = Object.assign(
      t.arrowFunctionExpression(target.params as t.Identifier[], target.body),
      { returnType: target.returnType },
    )
    return inherit(
      statement`const ${Object.assign(variable!, { role: 'derived' })} = ${value}`,
      node,
    )
  })
}

/** The statements that replace `export const useCartStore = defineStore(...)`. */
export function translateStore(
  source: Source,
  hookName: string,
  call: t.CallExpression,
): t.Statement[] | undefined {
  const { facts } = source.project
  const definition = call.arguments[t.isObjectExpression(call.arguments[0]) ? 0 : 1]
  const opened = definition && openStore(source, definition)
  if (!opened) return undefined
  const { unit, members } = opened
  const key = `${source.path}#${hookName}`
  const id = toName(
    textOf(call.arguments[0]) ??
      textOf(optionOf(definition, 'id')) ??
      hookName.replace(/^use|Store$/g, ''),
  )
  if (call.arguments[2])
    source.manual(
      call.arguments[2],
      'These options belong to a Pinia plugin: use Redux middleware for them.',
      'middleware',
      'defineStore',
    )
  call.arguments = [unit.node as t.Expression]
  unit.isStore = true

  const [dispatch, getState, slice] = [invent('dispatch'), invent('getState'), invent(`${id}Slice`)]
  const selectors = new Map<Variable | undefined, Variable>()
  const actions = new Map<Variable | undefined, Dispatcher>()
  const access: Access = {
    source,
    dispatch: () => dispatch,
    state: () => expression`${getState}()`,
    select: (variable, selector) => selectors.set(variable, selector),
    defer: (action, toCall, parameters) => actions.set(action, { toCall, parameters }),
  }
  liftHookCalls(unit)
  readDeclarations(unit, [storeReader(unit, access)])
  unwrap(unit.block, 'script')
  flagEscapedRefs(unit)
  readersToGetters(unit)
  putInOrder(unit)

  const survey = unit.survey()
  const { tree, types } = survey
  const names = new Map([...members].map(([name, variable]) => [variable, name]))
  const keyOf = (variable: Variable) => names.get(variable) ?? variable.name
  const free = (name: string) => (members.has(name) ? `${name}State` : name)
  const exported = (name: string) => source.claim(name, id)
  const setterOf = (variable: Variable) => free(`${toName(keyOf(variable))}Changed`)
  const typed = (variable: Variable, type: () => t.TSType) =>
    annotate(use(variable), source.isTyped ? type() : undefined)
  const rootType = (name: string) =>
    source.imports.type(source.specifierOf(pathOfStore(source.project)), name)
  const isReducer = reducerTest(unit, survey)
  const contract: Record<string, StoreMember> = {}
  const [fields, reducers, before, getters, thunks] = [
    [] as t.ObjectProperty[],
    [] as t.ObjectMethod[],
    [] as t.Statement[],
    [] as t.Statement[],
    [] as t.Statement[],
  ]
  const creators: Variable[] = []
  const isGetterBody = (variable?: Variable) =>
    tree.uses(variable).length === 1 &&
    variableOf((tree.parent(tree.parent(tree.uses(variable)[0])) as t.VariableDeclarator).id)
      ?.role === 'derived' &&
    t.isVariableDeclarator(tree.parent(tree.parent(tree.uses(variable)[0])))
  const thunkNodes: { variable: Variable; target: t.Function; node: t.Statement }[] = []

  for (const variable of unit.body.flatMap(variablesOf).filter(isReactive))
    selectors.set(variable, exported(free(prefixed('select', keyOf(variable)))))
  for (const node of unit.body) {
    const [variable] = variablesOf(node)
    const target = tree.functionOf(variable)
    const init = declaratorOf(node)?.init
    if (isReactive(variable) && init) {
      const type = types.ofVariable(variable)
      const selector = selectors.get(variable)!
      contract[keyOf(variable)] = {
        kind: 'value',
        selector: selector.name,
        setter: variable.role === 'state' ? exported(setterOf(variable)).name : undefined,
        type,
      }
      if (variable.role === 'state') {
        const annotation = source.isTyped
          ? (variable.annotation ?? typeForEmpty(init, type))
          : undefined
        fields.push(
          inherit(
            property(keyOf(variable), annotation ? t.tsAsExpression(init, annotation) : init),
            node,
          ),
        )
        mark(fields.at(-1)!, 'blankBefore', false)
        const state = invent('state')
        getters.push(
          at(
            statement`export const ${selector} = (${typed(state, () => rootType('RootState'))}) => ${member(member(state, id), keyOf(variable))}`,
            node,
          ),
        )
        if (
          may(type, 'set', 'map', 'instance') ||
          contains(init, (next) => isReactive(variableOf(next)))
        )
          source.manual(
            node,
            'Redux state is plain data that depends on nothing else: use arrays, objects and simple values.',
            'pinia-and-redux',
            'defineStore',
          )
        continue
      }
      const own =
        isCall(init) && isGetterBody(variableOf(init.callee))
          ? tree.functionOf(variableOf(init.callee))
          : undefined
      const body = own?.body ?? init
      const inputs = variablesIn(body).filter((next) => selectors.has(next) && next !== variable)
      const create = source.imports.value('@reduxjs/toolkit', 'createSelector')
      getters.push(
        mark(
          inherit(
            statement`export const ${selector} = ${create}([${inputs.map((input) => selectors.get(input)!)}], ${t.arrowFunctionExpression(inputs.map(use), clone(body))})`,
            node,
          ),
          'blankBefore',
        ),
      )
      source.explain(
        node,
        'A getter is a selector. `createSelector` works it out again only when its inputs change.',
        'selectors',
        'defineStore',
      )
    } else if (variable && target) {
      if (isGetterBody(variable)) continue
      if (
        !names.has(variable) &&
        !reach(target, tree, 'ever').some(
          (next) => selectors.has(variableOf(next)) || variableOf(next)?.foreign,
        )
      ) {
        before.push(node)
        continue
      }
      unit.shared.set(target, 'shared')
      const creator = exported(toName(keyOf(variable)))
      const parameters = target.params.map(
        (parameter, index) =>
          variableOf(t.isAssignmentPattern(parameter) ? parameter.left : parameter)?.name ??
          `value${index || ''}`,
      )
      const entry = {
        kind: 'action',
        creator: creator.name,
        parameters,
        isReducer: isReducer(target),
      } as const
      contract[keyOf(variable)] = entry
      actions.set(variable, {
        parameters,
        toCall: (args) => expression`${dispatch}(${actionCall(creator, entry, args)})`,
      })
      source.explain(
        node,
        entry.isReducer
          ? 'This action only changes state, so it is a reducer, and Immer lets it keep its mutations.'
          : 'A reducer must be pure and return nothing, so this action is a thunk.',
        entry.isReducer ? 'pinia-and-redux' : 'thunks',
        'defineStore',
      )
      if (entry.isReducer) {
        reducers.push(
          inherit(
            toReducer(
              creator.name,
              target.params,
              bodyOf(target).map((next) =>
                Object.assign(clone(next), { leadingComments: next.leadingComments }),
              ),
              unit,
              keyOf,
            ),
            node,
          ),
        )
        creators.push(creator)
      } else thunkNodes.push({ variable: creator, target, node })
    } else {
      if (
        !t.isDeclaration(node) ||
        contains(node, (next) => selectors.has(variableOf(next)) || vueCall(next))
      )
        source.manual(
          node,
          'A slice has no setup: move this into a thunk, a listener middleware or a component.',
          'middleware',
          'defineStore',
        )
      before.push(node)
    }
  }

  unit.body = unit.body.filter(
    (node) =>
      (declaratorOf(node) && isReactive(variablesOf(node)[0])) ||
      thunkNodes.some((thunk) => thunk.node === node),
  )
  normalizeWrites(unit)
  copyOnWrite(unit)
  const assigned = new Set(storeNeeds.get(facts, key).map((name) => members.get(name)))
  const setters = new Map<Variable, Variable>()
  const setter = (variable: Variable) =>
    setters.get(variable) ?? setters.set(variable, exported(setterOf(variable))).get(variable)!
  for (const { variable, target, node } of thunkNodes) {
    const body = rewrite(target.body, (next, parent) => {
      const written = t.isAssignmentExpression(next) ? variableOf(next.left) : undefined
      if (written && selectors.has(written))
        return written.role === 'state'
          ? expression`${dispatch}(${setter(written)}(${(next as t.AssignmentExpression).right}))`
          : written.writer?.(next)?.((next as t.AssignmentExpression).right)
      const isTarget = t.isAssignmentExpression(parent) && parent.left === next
      return !isTarget && selectors.has(variableOf(next))
        ? expression`${selectors.get(variableOf(next))!}(${getState}())`
        : undefined
    })
    const inner = Object.assign(t.arrowFunctionExpression([], body, target.async), {
      returnType: target.returnType,
    })
    dispatchActions(inner, actions, source.isTyped)
    const used = variablesIn(inner)
    const parameters = [
      typed(dispatch, () => rootType('AppDispatch')),
      typed(getState, () => t.tsFunctionType(null, [], t.tsTypeAnnotation(rootType('RootState')))),
    ]
    inner.params = parameters.slice(
      0,
      used.includes(getState) ? 2 : Number(used.includes(dispatch)),
    )
    thunks.push(
      inherit(
        statement`export const ${variable} = ${t.arrowFunctionExpression(target.params as t.Identifier[], inner)}`,
        node,
      ),
    )
  }

  const initial = invent('initialState', { fallback: `${id}InitialState` })
  for (const variable of assigned) if (variable?.role === 'state') setter(variable)
  for (const [variable, creator] of setters) {
    const value = invent('value')
    const type = t.tsIndexedAccessType(
      t.tsParenthesizedType(t.tsTypeQuery(use(initial))),
      t.tsLiteralType(t.stringLiteral(keyOf(variable))),
    )
    reducers.push(
      toReducer(
        creator.name,
        [annotate(use(value), type)],
        [statement`${variable} = ${value}`],
        unit,
        keyOf,
      ),
    )
    creators.push(creator)
  }
  const reset = invent(free(prefixed('reset', id)))
  const resets = storeNeeds.get(facts, key).includes('$reset')
    ? [property(reset.name, expression`() => ${initial}`)]
    : []
  if (resets.length > 0) creators.push(reset)
  stores.set(facts, key, { members: contract, reset: reset.name })
  slices.add(facts, '', { id, path: source.path, name: slice.name })
  source.explain(
    call,
    'A store is a slice: its first state, and the reducers that change it.',
    'pinia-and-redux',
    'defineStore',
  )

  const groups = [
    [statement`const ${initial} = ${t.objectExpression(fields)}`],
    [
      statement`export const ${slice} = ${source.imports.value('@reduxjs/toolkit', 'createSlice')}({ name: ${t.stringLiteral(id)}, initialState: ${initial}, reducers: ${t.objectExpression([...reducers, ...resets])} })`,
    ],
    creators.length > 0
      ? [
          statement`export const ${t.objectPattern(creators.map((creator) => property(creator.name, creator)))} = ${slice}.actions`,
        ]
      : [],
    getters,
    thunks,
  ]
  return [
    ...before,
    ...groups.flatMap((group) =>
      group.map((node, index) => at(index === 0 ? mark(node, 'blankBefore') : node, call)),
    ),
  ]
}
