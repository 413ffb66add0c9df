// Before: cart.$patch(changes), cart.$subscribe(save), cart.$state.items, or `cart` used whole.
// After: assignments or a dispatch, a watcher, the member itself, or an object of every member.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { vueFunction } from '../../1-read/vue-names'
import { absentName, standInFor } from '../../3-transform/module/missing'
import { PATCH, stores, WHOLE, type SliceAddress } from '../../3-transform/redux/contract'
import { expression, property } from '../../syntax/code'
import { isCallback, mentions, optionOf, variablesIn, type Call } from '../../syntax/nodes'
import { seems } from '../../syntax/type'
import { use, type Variable } from '../../syntax/variable'
import { flagMerging, patchAsWrites } from './patch'

/** Pinia's own `$subscribe` is a deep watcher of the state. */
function asWatcher(call: Call, state: t.Expression, source: Source): t.Expression | undefined {
  const [callback, options] = call.arguments
  if (!isCallback(callback)) return undefined
  if (
    callback.params[0] &&
    variablesIn(callback.params[0]).some((variable) => mentions(callback.body, variable))
  )
    return undefined
  if (optionOf(options, 'detached'))
    source.manual(
      call,
      'This subscription now ends with its component: to keep it, call `store.subscribe` beside the store.',
      'middleware',
      '$subscribe',
    )
  callback.params.shift()
  return expression`${vueFunction('watch')}(() => ${state}, ${callback}, { deep: true })`
}

/** Adds what every Pinia store has to a slice's own members. */
export function addStoreMethods(
  bundle: Variable,
  { key, path }: SliceAddress,
  source: Source,
  origin: t.Node,
): void {
  const read = bundle.member!
  const members = Object.entries(stores.get(source.project.facts, key)?.members ?? {})
  if (members.length === 0) return
  const own = members.filter(([name]) => !/^\$| /.test(name))
  const fields = own.flatMap(([, entry]) =>
    entry.kind === 'value' && entry.setter ? entry.type : [],
  )

  function flag(name: string, place: t.Node, advice: string): t.Expression {
    source.manual(
      place,
      `This use of \`${name}\` is not translated: ${advice}.`,
      'middleware',
      name,
    )
    return use(standInFor(source, name, false))
  }

  function patch(call: Call): t.Expression {
    const [changes] = call.arguments
    const writes = patchAsWrites(changes, (name) => read(name, call))
    if (writes) return writes
    if (!fields.every((type) => seems(type, 'string', 'number', 'boolean', 'array')))
      flagMerging(call, source)
    return expression`${read(PATCH, call)!}(${call.arguments})`
  }

  const subscribe = (call: Call) =>
    asWatcher(call, read(WHOLE, call)!, source) ??
    expression`${flag('$subscribe', call, 'a Redux subscriber is told nothing, so use a listener middleware')}(${call.arguments})`

  bundle.member = (name, place) => {
    if (name === PATCH) return use({ name, call: patch })
    if (name === '$subscribe') return use({ name, call: subscribe })
    if (name === WHOLE) return use({ name, member: read, whole: () => read(name, place) })
    const known = read(name, place)
    if (known) return known
    if (name.startsWith('$')) return flag(name, place, 'use a Redux middleware')
    return source.project.files[path]!.includes(name) ||
      members.every(([next]) => next.startsWith('$'))
      ? flag(name, place, 'the slice has nothing of that name')
      : use(
          absentName(
            source,
            name,
            place,
            `The store has no \`${name}\`, so it is \`undefined\`, as it was in Vue.`,
          ),
        )
  }
  bundle.whole = () => {
    source.manual(
      origin,
      `\`${bundle.name}\` is used whole, so it is now a copy of the store’s values: it does not update where it is kept, and assigning to it changes nothing.`,
      'selectors',
      'defineStore',
    )
    return t.objectExpression(own.map(([name]) => property(name, read(name, origin)!)))
  }
}
