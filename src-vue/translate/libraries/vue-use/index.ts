// Before: const notes = useLocalStorage('notes', [])
// After: a ref that starts from storage, and a watcher that saves it, for the passes to translate.
import * as t from '@babel/types'
import { valueOfRef } from '../../1-read/options/this'
import type { Source } from '../../1-read/project/source'
import { vueFunction } from '../../1-read/vue-names'
import type { Library } from '../../3-transform/library'
import { expression, statement, withTypeArgument } from '../../syntax/code'
import { bare, isCall, textOf, typeArgumentsOf } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { at, clone, inherit, walk } from '../../syntax/walk'

const AREAS: Record<string, string> = {
  useStorage: 'localStorage',
  useLocalStorage: 'localStorage',
  useSessionStorage: 'sessionStorage',
}

/** VueUse chooses how to store a value by its default: text as it is, and these as JSON. */
const isStoredAsJson = (node: t.Node): boolean =>
  t.isArrayExpression(node) ||
  t.isObjectExpression(node) ||
  t.isBooleanLiteral(node) ||
  t.isNumericLiteral(node)

/** VueUse keeps two refs to one key in step, which plain state would not. */
function isShared(key: string, { project }: Source): boolean {
  const calls = Object.values(project.files).flatMap((text) => [
    ...text.matchAll(/use(?:Local|Session)?Storage(?:<.*?>)?\(\s*['"`](.*?)['"`]/g),
  ])
  return calls.filter(([, other]) => other === key).length > 1
}

function asRefAndWatcher(node: t.Statement, source: Source): t.Statement[] | undefined {
  const { id, init } = declaratorOf(node) ?? {}
  if (!t.isIdentifier(id) || !isCall(init)) return undefined
  const { imported } = variableOf(init.callee) ?? {}
  if (imported?.source !== '@vueuse/core' || !Object.hasOwn(AREAS, imported.name)) return undefined
  const [key, initial, more] = init.arguments
  if (!key || !initial || more || !textOf(key) || isShared(textOf(key)!, source)) return undefined
  const isText = textOf(bare(initial)) !== undefined
  if (!isText && !isStoredAsJson(bare(initial))) return undefined

  const area = () => t.identifier(AREAS[imported.name]!)
  const stored = expression`${area()}.getItem(${key})`
  const start = isText
    ? expression`${stored} ?? ${initial}`
    : expression`JSON.parse(${stored} ?? 'null') ?? ${initial}`
  const value = valueOfRef(variableOf(id)!)
  const save = expression`${area()}.setItem(${clone(key)}, ${isText ? value : expression`JSON.stringify(${value})`})`
  source.unneeded.add(variableOf(init.callee)!)
  source.explain(
    node,
    'The state starts from storage, and an effect saves it. Unlike VueUse, it does not follow another tab.',
    'watchers',
    imported.name,
  )
  return [
    inherit(
      statement`const ${id} = ${withTypeArgument(expression`${vueFunction('ref')}(${start})`, typeArgumentsOf(init)[0])}`,
      node,
    ),
    at(
      statement`${vueFunction('watchEffect')}(() => { ${at(t.expressionStatement(save), node)} })`,
      node,
    ),
  ]
}

/** VueUse's storage functions, as a few plain lines. */
export const vueUse: Library = {
  prepare(source) {
    if (
      !source.path.endsWith('.vue') ||
      !source.project.files[source.path]!.includes('@vueuse/core')
    )
      return
    walk(source.program, (node) => {
      if (t.isBlockStatement(node))
        node.body = node.body.flatMap((next) => asRefAndWatcher(next, source) ?? next)
    })
  },
}
