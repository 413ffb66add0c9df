// Before: const notes = useLocalStorage('notes', [])
// After: a ref that starts from storage and a watcher that saves it, or a hook if several places share the key.
import * as t from '@babel/types'
import { valueOfRef } from '../../1-read/options/this'
import { listFact } from '../../1-read/project/facts'
import { Follower } from '../../1-read/project/follow'
import type { Source } from '../../1-read/project/source'
import type { Unit } from '../../1-read/unit'
import { vueCall, vueFunction } from '../../1-read/vue-names'
import { asPlainValue } from '../../3-transform/sharing/ready-hook'
import { expression, statement, withTypeArgument } from '../../syntax/code'
import { isHookName } from '../../syntax/names'
import {
  bare,
  globalName,
  isCall,
  isCallback,
  isNullish,
  keyOf,
  optionOf,
  resultOf,
  textOf,
  typeArgumentsOf,
} from '../../syntax/nodes'
import { declaratorOf, unexported } from '../../syntax/statements'
import { BOOLEAN, listOf, NUMBER, STRING, UNKNOWN } from '../../syntax/type'
import { invent, use, variableOf } from '../../syntax/variable'
import { at, clone } from '../../syntax/walk'
import { importHook } from './hook-files'
import { takeWritable } from './hooks'
import { nameCalled } from './names'

const AREAS: Record<string, string> = {
  useStorage: 'localStorage',
  useLocalStorage: 'localStorage',
  useSessionStorage: 'sessionStorage',
}

export const isStorage = (name: string): boolean => Object.hasOwn(AREAS, name)

/** The places that use each key. VueUse keeps them in step, which plain state would not. */
const usersOfKey = listFact('user of key')

interface Stored {
  name: string
  key: t.Expression
  initial: t.Expression
  area: string
  /** VueUse chooses how to store a value by its default. Nothing, if that is not written out. */
  form?: 'text' | 'json'
  /** The default's fields fill in those that the stored object lacks. */
  isMerged: boolean
  type?: t.TSType
}

const usesJson = (serializer: t.Node | undefined): boolean =>
  keyOf(serializer) === 'object' ||
  Object.entries({ read: 'JSON.parse', write: 'JSON.stringify' }).every(([key, name]) => {
    const given = optionOf(serializer, key)
    const result = isCallback(given) ? resultOf(given) : undefined
    return globalName(isCall(result) ? result.callee : given) === name
  })

function readStored(call: t.Node | null | undefined): Stored | undefined {
  const name = nameCalled(call)
  if (!isCall(call) || !isStorage(name)) return undefined
  const [key, initial, ...rest] = call.arguments as t.Expression[]
  const storage = name === 'useStorage' ? rest.shift() : undefined
  const area = isNullish(storage) ? AREAS[name]! : (globalName(storage) ?? '')
  const [options] = rest
  const isJson =
    t.isObjectExpression(options) &&
    options.properties.length === 1 &&
    usesJson(optionOf(options, 'serializer'))
  const value = bare(initial)
  const isMerged =
    t.isObjectExpression(options) &&
    options.properties.length === 1 &&
    t.isBooleanLiteral(optionOf(options, 'mergeDefaults'), { value: true }) &&
    t.isObjectExpression(value)
  if (
    !key ||
    !value ||
    !/^(local|session)Storage$/.test(area) ||
    (options && !isJson && !isMerged) ||
    t.isNewExpression(value) ||
    t.isFunction(value)
  )
    return undefined
  const isData =
    t.isArrayExpression(value) ||
    t.isObjectExpression(value) ||
    t.isBooleanLiteral(value) ||
    t.isNumericLiteral(value)
  const form = isJson || isData ? 'json' : textOf(value) === undefined ? undefined : 'text'
  return { name, key, initial: initial!, area, form, isMerged, type: typeArgumentsOf(call)[0] }
}

function firstValue({ key, initial, area, form, isMerged }: Stored): t.Expression {
  const text = expression`${t.identifier(area)}.getItem(${key})`
  if (isMerged)
    return t.objectExpression([
      ...(bare(initial) as t.ObjectExpression).properties,
      t.spreadElement(expression`JSON.parse(${text} ?? '{}')`),
    ])
  return form === 'json'
    ? expression`JSON.parse(${text} ?? 'null') ?? ${initial}`
    : expression`${text} ?? ${initial}`
}

function isShared({ key }: Stored, node: t.Node, { project, path }: Source): boolean {
  const text = new Follower(project).text({ path, node: key })
  if (text === undefined) return true
  usersOfKey.add(project.facts, text, `${path}:${node.loc?.start.line}`)
  return usersOfKey.get(project.facts, text).length > 1
}

function asRefAndWatcher(
  node: t.Statement,
  stored: Stored,
  source: Source,
  isInStore: boolean,
): t.Statement[] {
  const { name, key, initial, area, form } = stored
  const declarator = declaratorOf(unexported(node)!)!
  const variable = variableOf(declarator.id)!
  const type = stored.type ?? (t.isTSAsExpression(initial) ? initial.typeAnnotation : undefined)
  declarator.init = withTypeArgument(expression`${vueFunction('ref')}(${firstValue(stored)})`, type)
  const save = (value: t.Node) =>
    at(
      statement`${t.identifier(area)}.setItem(${clone(key)}, ${form === 'text' ? value : expression`JSON.stringify(${value})`})`,
      node,
    )
  const value = invent('value')
  source.explain(
    node,
    'The state starts from storage, and is saved when it changes. Unlike VueUse, it does not follow another tab.',
    'watchers',
    name,
  )
  const watcher = isInStore
    ? statement`${vueFunction('watch')}(${variable}, (${value}) => { ${save(use(value))} }, { deep: true, immediate: true })`
    : statement`${vueFunction('watchEffect')}(() => { ${save(valueOfRef(variable))} })`
  return [node, at(watcher, node)]
}

/** At the top of a module, or of a store, where there can be no hook. */
export function storeOutside(node: t.Statement, source: Source): t.Statement[] {
  const { id, init } = declaratorOf(unexported(node) ?? undefined) ?? {}
  // An options store has already made a ref of each field.
  const stored = readStored(vueCall(init) === 'ref' && isCall(init) ? init.arguments[0] : init)
  if (!stored?.form || !t.isIdentifier(id)) return [node]
  if (isShared(stored, node, source))
    source.manual(
      node,
      'VueUse kept this in step with other users of its key, and a store does not: have them read the store.',
      'watchers',
      stored.name,
    )
  return asRefAndWatcher(node, stored, source, true)
}

export function storeInUnit(node: t.Statement, { source, node: owner }: Unit): t.Statement[] {
  const declarator = declaratorOf(node)
  const stored = readStored(declarator?.init)
  if (!stored || !t.isIdentifier(declarator?.id)) return [node]
  const { name, key, initial, area, form, type } = stored
  // Each component that calls a composable shares its key.
  const isComposable = isHookName(
    variableOf((owner as t.FunctionDeclaration).id)?.name ?? 'useUnnamed',
  )
  if (!isShared(stored, node, source) && !isComposable && form)
    return asRefAndWatcher(node, stored, source, false)
  if (stored.isMerged || (form === 'json' && (isNullish(initial) || textOf(initial) !== undefined)))
    return [node]

  const rest = area === 'localStorage' ? [] : [t.identifier(area)]
  declarator.init = withTypeArgument(
    expression`${importHook('useStored', source)}(${asPlainValue(key)}, ${asPlainValue(initial)}, ${rest})`,
    type,
  )
  const value = bare(initial)
  takeWritable(
    declarator,
    t.isArrayExpression(value)
      ? listOf()
      : t.isBooleanLiteral(value)
        ? BOOLEAN
        : t.isNumericLiteral(value)
          ? NUMBER
          : form === 'text'
            ? STRING
            : UNKNOWN,
  )
  source.explain(
    node,
    '`useStored` reads the storage itself, so that all who share the key stay in step.',
    'browser-hooks',
    name,
  )
  return [node]
}
