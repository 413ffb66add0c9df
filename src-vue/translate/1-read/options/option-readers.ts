import * as t from '@babel/types'
import { bodyOf, expression, member, statement } from '../../syntax/code'
import { prefixed } from '../../syntax/names'
import {
  bare,
  isCall,
  isCallback,
  keyOf,
  optionOf,
  resultOf,
  textOf,
  valueOf,
} from '../../syntax/nodes'
import { use } from '../../syntax/variable'
import { at, containsOwn, inherit } from '../../syntax/walk'
import type { Source } from '../project/source'
import { vueCall, vueFunction } from '../vue-names'
import type { Members } from './members'

/** `['a', 'b']` or `{ a: 'x' }`, as pairs of a name here and a value. */
export function pairsOf(node: t.Node | undefined): [string, t.Expression][] | undefined {
  if (t.isArrayExpression(node))
    return node.elements.map((item) => [textOf(item) ?? '', item as t.Expression])
  if (
    !t.isObjectExpression(node) ||
    !node.properties.every((item) => t.isObjectMember(item) && keyOf(item))
  )
    return undefined
  return node.properties.map((item) => [keyOf(item)!, valueOf(item as t.ObjectProperty)])
}

export function readWatch(option: t.Node | undefined, members: Members): void {
  for (const { key, value, item } of members.entries(option)) {
    for (const watcher of t.isArrayExpression(value) ? value.elements : [value]) {
      const given = (optionOf(watcher, 'handler') ?? watcher) as t.Expression
      const handler = textOf(given)
        ? member(members.instance, textOf(given)!)
        : members.bound(given)
      const settings = t.isObjectExpression(watcher)
        ? [t.objectExpression(watcher.properties.filter((entry) => keyOf(entry) !== 'handler'))]
        : []
      const path = at(
        key
          .split('.')
          .reduce<t.Expression>(
            (object, step) => at(member(object, step), item),
            use(members.instance),
          ),
        item,
      )
      members.body.push(
        inherit(statement`${vueFunction('watch')}(() => ${path}, ${handler}, ${settings})`, item),
      )
    }
  }
}

export function readInjections(option: t.Node | undefined, members: Members): void {
  const pairs = pairsOf(option)
  if (option && !pairs)
    members.keep(
      option as t.Expression,
      'These injections are not written out here, so they are not translated.',
      'inject',
    )
  for (const [name, value] of pairs ?? []) {
    const key = t.isObjectExpression(value)
      ? (optionOf(value, 'from') ?? t.stringLiteral(name))
      : value
    const fallback = optionOf(value, 'default')
    const args = [
      key,
      ...(fallback ? [isCallback(fallback) ? expression`${fallback}()` : fallback] : []),
    ]
    members.body.push(
      at(
        statement`const ${members.declare(name, false)} = ${vueFunction('inject')}(${args})`,
        value,
      ),
    )
    // `this` opens an injected ref.
    members.variables.get(name)!.isRef = false
  }
}

export function readProvisions(option: t.Node | undefined, members: Members): void {
  const object = isCallback(option) ? resultOf(members.bound(option)) : option
  if (option && !t.isObjectExpression(object))
    return members.keep(
      option as t.Expression,
      'These provisions are not written out here, so they are not translated.',
      'provide',
    )
  for (const item of t.isObjectExpression(object) ? object.properties : []) {
    if (t.isSpreadElement(item)) continue
    const key = item.computed ? item.key : t.stringLiteral(keyOf(item)!)
    members.body.push(inherit(statement`${vueFunction('provide')}(${key}, ${valueOf(item)})`, item))
  }
}

export const HOOKS =
  /^(beforeMount|mounted|beforeUpdate|updated|beforeUnmount|unmounted|activated|deactivated|errorCaptured)$/

/** The lifecycle options, and any that a library adds. The rest, unless `isKnown`, are kept under a TODO. */
export function readHooks(
  options: t.ObjectExpression,
  members: Members,
  source: Source,
  isKnown: (key: string) => boolean,
): void {
  for (const { key, value, item } of members.entries(options)) {
    if (/^(beforeCreate|created)$/.test(key) && isCallback(value)) {
      const body = bodyOf(members.bound(value))
      const isPlain =
        !value.async &&
        !body.some((node) => t.isDeclaration(node) || containsOwn(node, t.isReturnStatement))
      members.body.push(
        ...(isPlain ? body : [at(statement`${vueFunction('onBeforeMount')}(${value})`, item)]),
      )
    } else if (HOOKS.test(key))
      members.body.push(
        inherit(statement`${vueFunction(prefixed('on', key))}(${members.bound(value)})`, item),
      )
    else if (!isKnown(key)) {
      const bound = at(members.bound(value), item)
      const added = source.project.libraries.flatMap(
        (library) => library.option?.(key, bound, members.instance, source) ?? [],
      )
      if (added.length > 0) members.body.push(...added.map((node) => at(node, item)))
      else members.keep(bound, `The \`${key}\` option has no counterpart in React.`, key)
    }
  }
}

/** The object in `export default { ... }`, or in `defineComponent({ ... })`. */
export function optionsOf(exported: t.Node): t.ObjectExpression | undefined {
  const value = bare(exported)
  const inner = isCall(value) && vueCall(value) === 'defineComponent' ? value.arguments[0] : value
  return t.isObjectExpression(inner) ? inner : undefined
}
