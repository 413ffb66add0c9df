// Before: store.state.cart.items, getters['cart/total'], commit('cart/add', item)
// After: the members of slices that those names and strings stand for.
import * as t from '@babel/types'
import { Follower } from '../../1-read/project/follow'
import type { Source } from '../../1-read/project/source'
import { standInFor } from '../../3-transform/module/missing'
import { WHOLE } from '../../3-transform/redux/contract'
import { asStore, type Access } from '../../3-transform/redux/members'
import type { SliceNames } from '../../3-transform/redux/names'
import { expression, member, property, unknownMember } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { isNullish, leaves, methodCall, optionOf, variablesIn } from '../../syntax/nodes'
import { returnedBy } from '../../syntax/statements'
import { invent, use, type Variable } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { partsNamed, type Module, type Outline, type Part } from './outline'

/** How one piece of code reaches the store. */
export interface Reach {
  access: Access
  outline: Outline
  /** A member of a module's slice. */
  member(module: Module, key: string, place: t.Node): t.Expression
}

/** With `own`, the code is that module's, and its members are variables. */
export function reachOf(access: Access, outline: Outline, own?: SliceNames): Reach {
  const bundles = new Map<Module, Variable>()
  function member(module: Module, key: string, place: t.Node): t.Expression {
    if (module.key === own?.key) return at(use(own.members.get(key)!), place)
    if (!bundles.has(module))
      asStore(bundles.set(module, invent(module.id)).get(module)!, module, access)
    // The module may not be translated yet. This file is translated again when it is.
    return at(bundles.get(module)!.member!(key, place) ?? unknownMember(toName(key)), place)
  }
  return { access, outline, member }
}

/** It stands for a part of the store, and has no value of its own. */
export const isHandle = (variable: Variable | undefined): boolean =>
  variable?.whole !== undefined && handles.has(variable.whole)

const handles = new WeakSet<() => t.Expression | undefined>()

export function handle(
  name: string,
  whole: () => t.Expression,
  rest: Pick<Variable, 'member' | 'call'>,
): Variable {
  handles.add(whole)
  return { name, whole, ...rest }
}

export function untranslated(
  { access: { source } }: Reach,
  name: string,
  place: t.Node,
  advice: string,
): t.Expression {
  source.manual(place, `\`${name}\` is not translated here: ${advice}.`, 'pinia-and-redux', 'Vuex')
  return at(use(standInFor(source, name, false)), place)
}

/** The text of a name that is written out, or kept in a constant. */
export function nameIn(node: t.Node | undefined, source: Source): string | undefined {
  if (!node) return undefined
  const path = source.originOf(node.loc?.start.line ?? 1).file
  const name = new Follower(source.project).text({ path, node })
  for (const variable of name ? variablesIn(node) : []) source.unneeded.add(variable)
  return name
}

export function stateOf(module: Module, reach: Reach, origin: t.Node): Variable {
  function whole(): t.Expression {
    const own = () => reach.member(module, WHOLE, origin)
    if (module.children.size === 0) return own()
    return t.objectExpression([
      ...(module.fields.length > 0 ? [t.spreadElement(own())] : []),
      ...[...module.children].map(([name, child]) =>
        property(name, stateOf(child, reach, origin).whole!()!),
      ),
    ])
  }
  return handle('state', whole, {
    member(key, place) {
      const child = module.children.get(key)
      if (child) return use(stateOf(child, reach, place))
      return module.fields.includes(key)
        ? reach.member(module, key, place)
        : member(reach.member(module, WHOLE, place), key)
    },
  })
}

export const gettersOf = (namespace: string, reach: Reach, origin: t.Node): Variable =>
  handle(
    'getters',
    () =>
      untranslated(
        reach,
        'getters',
        origin,
        'a selector is imported, and cannot be chosen by a string',
      ),
    {
      member(key, place) {
        const [[module, part] = []] = partsNamed(reach.outline, 'getters', namespace + key)
        if (module && part) return reach.member(module, part.key, place)
        reach.access.source.explain(
          place,
          `The store has no getter \`${namespace + key}\`, so this was always \`undefined\`.`,
          'selectors',
          'Vuex',
        )
        return expression`undefined`
      },
    },
  )

/** Vuex makes a promise of whatever an action returns, and a thunk's result is left as it is. */
function givesPromise({ node, isAlias }: Part): boolean {
  const action = node as t.Function
  const isLast = !t.isBlockStatement(action.body) || leaves(action.body)
  const isPromise = (value: t.Node | null | undefined) =>
    t.isNewExpression(value) ||
    /^(then|catch|finally|all|get|post|put|patch|delete)$/.test(methodCall(value)?.name ?? '')
  return !isAlias && (action.async || (isLast && returnedBy(action).every(isPromise)))
}

export function send(
  kind: 'mutations' | 'actions',
  name: string,
  payload: t.Node[],
  reach: Reach,
  call: t.Node,
): t.Expression {
  const parts = partsNamed(reach.outline, kind, name)
  if (parts.length === 0)
    return expression`${untranslated(reach, toName(name), call, `the store has no ${kind.slice(0, -1)} of that name`)}(${payload})`
  const calls = parts.map(([module, { key, node }], index) => {
    const given =
      (node as t.Function).params.length > 1 ||
      !payload.every((item) => t.isIdentifier(item) || t.isLiteral(item))
        ? payload
        : []
    return at(
      expression`${reach.member(module, key, call)}(${index === 0 ? given : given.map(clone)})`,
      call,
    )
  })
  if (calls.length > 1)
    return kind === 'actions' ? expression`Promise.all([${calls}])` : t.sequenceExpression(calls)
  return call.extra?.isChained && !givesPromise(parts[0]![1])
    ? expression`Promise.resolve(${calls})`
    : calls[0]!
}

/** `commit` or `dispatch`. */
export function senderOf(
  kind: 'mutations' | 'actions',
  namespace: string,
  reach: Reach,
  origin: t.Node,
): Variable {
  const label = kind === 'actions' ? 'dispatch' : 'commit'
  const flag = (place: t.Node) =>
    untranslated(reach, label, place, 'an action is imported, and cannot be chosen by a string')
  return handle(label, () => flag(origin), {
    call(call) {
      const [first, ...rest] = call.arguments
      const type = optionOf(first, 'type')
      const [payload, options] = type ? [first, rest[0]] : rest
      const name = nameIn(type ?? first, reach.access.source)
      if (name === undefined) return expression`${flag(call)}(${call.arguments})`
      const given =
        payload && !(options && isNullish(payload) && !t.isNullLiteral(payload)) ? [payload] : []
      return send(kind, (optionOf(options, 'root') ? '' : namespace) + name, given, reach, call)
    },
  })
}

/** What an action is given first. */
export function contextOf(module: Module, reach: Reach, origin: t.Node): Variable {
  const { namespace } = module
  const parts: Record<string, (place: t.Node) => Variable> = {
    state: (place) => stateOf(module, reach, place),
    rootState: (place) => stateOf(reach.outline.root, reach, place),
    getters: (place) => gettersOf(namespace, reach, place),
    rootGetters: (place) => gettersOf('', reach, place),
    commit: (place) => senderOf('mutations', namespace, reach, place),
    dispatch: (place) => senderOf('actions', namespace, reach, place),
  }
  return handle(
    'context',
    () => untranslated(reach, 'context', origin, 'make the function that takes it a thunk'),
    {
      member: (key, place) =>
        Object.hasOwn(parts, key)
          ? use(parts[key]!(place))
          : untranslated(
              reach,
              key,
              place,
              'a Redux store has only `dispatch`, `getState` and `subscribe`',
            ),
    },
  )
}
