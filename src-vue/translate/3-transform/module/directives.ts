// Before: { mounted(element, binding) { … }, unmounted(element) { … } }
// After: a ref callback that returns its cleanup, or a function that makes one from the directive's value.
import * as t from '@babel/types'
import { registrationsOf } from '../../1-read/project/app-setup'
import { fact } from '../../1-read/project/facts'
import type { Source } from '../../1-read/project/source'
import { annotate, statement, substitute, tsType } from '../../syntax/code'
import { bare, isCallback, isMember, keyOf, optionOf, valueOf } from '../../syntax/nodes'
import { declaratorOf, unexported } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { invent, use, variableOf, type Variable } from '../../syntax/variable'
import { findAll, rewrite } from '../../syntax/walk'
import { asArrow, inline } from '../effects/callbacks'

export interface Directive {
  takes: 'nothing' | 'value' | 'binding'
  /** Running it again at each render does no harm. */
  isRepeatable: boolean
}

/** Keyed by `<path>#<name>`. */
export const directives = fact<Directive>('directive')

const STARTS = ['created', 'beforeMount', 'mounted']
const ENDS = ['beforeUnmount', 'unmounted']
const UPDATES = ['beforeUpdate', 'updated']

/** A mixin has such hooks too, but they take no element. */
export function isDirectiveObject(node: t.Node | null | undefined): boolean {
  const object = bare(node)
  if (!t.isObjectExpression(object) || object.properties.length === 0) return false
  return object.properties.every((item) => {
    const value = t.isSpreadElement(item) ? undefined : valueOf(item)
    return (
      [...STARTS, ...ENDS, ...UPDATES].includes(keyOf(item) ?? '') &&
      (isCallback(value) ? value.params.length > 0 : t.isIdentifier(value))
    )
  })
}

export function toRefCallback(given: t.Expression, key: string, source: Source): t.Expression {
  const definition = bare(given)
  const hooks = (names: string[]) =>
    t.isObjectExpression(definition)
      ? names.flatMap((name) => optionOf(definition, name) ?? [])
      : names === STARTS
        ? [definition]
        : []
  const [element, binding, value] = [invent('element'), invent('binding'), invent('value')]
  const work = (hook: t.Expression): t.Statement[] => {
    if (!isCallback(hook)) return [statement`${hook}(${element}, ${binding})`]
    const [first, second] = hook.params
    const opening = t.isObjectPattern(second)
      ? [statement`const ${Object.assign(second, { typeAnnotation: null })} = ${binding}`]
      : []
    if (hook.params.length > 2)
      source.manual(
        hook,
        'A ref callback is given only the element, and no virtual node.',
        'composables',
        'directive',
      )
    return [
      ...opening,
      ...inline(
        substitute(
          substitute(asArrow(hook, new Tree(hook)), variableOf(first), element),
          variableOf(second),
          binding,
        ),
        'run',
      ),
    ]
  }
  const isUpdated = !t.isObjectExpression(definition) || hooks(UPDATES).length > 0
  const ends = hooks(ENDS).flatMap(work)
  const starts = (hooks(STARTS).length > 0 ? hooks(STARTS) : hooks(UPDATES)).flatMap(work)
  const body = t.blockStatement([
    statement`if (!${element}) return`,
    ...starts,
    ...(ends.length > 0 ? [statement`return () => { ${ends} }`] : []),
  ])
  const typed = (variable: Variable, type: t.TSType) =>
    annotate(use(variable), source.isTyped ? type : undefined)
  const callback = t.arrowFunctionExpression([typed(element, tsType`HTMLElement | null`)], body)

  const isValue = (node: t.Node) =>
    isMember(node) && variableOf(node.object) === binding && keyOf(node) === 'value'
  const uses = findAll(body, (node) => variableOf(node) === binding).length
  const takes =
    uses === 0 ? 'nothing' : findAll(body, isValue).length === uses ? 'value' : 'binding'
  directives.set(source.project.facts, key, { takes, isRepeatable: isUpdated || ends.length > 0 })
  source.explain(
    given,
    'A directive is a ref callback, which is given the element and may return a cleanup.',
    'composables',
    'directive',
  )
  source.isChanged = true
  if (takes === 'nothing') return callback
  if (takes === 'value') rewrite(body, (node) => (isValue(node) ? use(value) : undefined))
  return t.arrowFunctionExpression(
    [typed(takes === 'value' ? value : binding, t.tsAnyKeyword())],
    callback,
  )
}

/** Rewrites the directives that are declared among some statements. */
export function translateDirectives(body: t.Statement[], source: Source): void {
  const { project, path } = source
  const registered = registrationsOf(project)
    .filter(({ kind, value }) => kind === 'directive' && t.isIdentifier(value))
    .map((found) => project.findDeclared(found.path, (found.value as t.Identifier).name))
  for (const node of body) {
    const declarator = declaratorOf(unexported(node) ?? undefined)
    const value =
      declarator?.init ?? (t.isExportDefaultDeclaration(node) ? node.declaration : undefined)
    const name = variableOf(declarator?.id)?.name ?? 'default'
    const isNamedAsOne =
      /^v[A-Z]/.test(name) ||
      registered.some((found) => found?.path === path && found.name === name)
    if (
      !t.isExpression(value) ||
      !(isDirectiveObject(value) || (isNamedAsOne && isCallback(bare(value))))
    )
      continue
    const callback = toRefCallback(value, `${path}#${name}`, source)
    if (declarator)
      Object.assign(declarator, { init: callback, id: annotate(declarator.id, undefined) })
    else Object.assign(node, { declaration: callback })
  }
}
