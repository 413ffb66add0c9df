// Before: function theme(app, options) { app.provide(key, options) }, and app.use(theme, 'dark')
// After: function ThemeProvider({ options, children }), which main puts around the app.
import * as t from '@babel/types'
import { isApp } from '../../1-read/project/app-setup'
import { fact } from '../../1-read/project/facts'
import { componentName } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { annotate, keyNode, property, statement } from '../../syntax/code'
import { asChildren, attributeOf, element, tagFor } from '../../syntax/jsx'
import { toPascal } from '../../syntax/names'
import { annotationOf, bare, mentions, methodCall, optionOf } from '../../syntax/nodes'
import { declaratorOf, expressionOf, unexported, variablesOf } from '../../syntax/statements'
import { invent, use, variableOf } from '../../syntax/variable'
import { inherit } from '../../syntax/walk'
import { askLibraries } from '../library'
import { provideAtRoot } from '../sharing/context'
import { declareProvider, holdsReactive } from './providers'

/** The provider that a plugin has become, keyed by `<path>#<name>`. */
const providers = fact<string>('plugin provider')

const isProvision = (node: t.Statement): boolean =>
  methodCall(expressionOf(node))?.name === 'provide' &&
  isApp(methodCall(expressionOf(node))!.object)

export function translatePlugins(source: Source): void {
  const { program, project, path } = source
  if (path === project.main) return
  for (const node of [...program.body]) {
    const declaration = unexported(node)
    const value = bare(declaratorOf(declaration ?? undefined)?.init) ?? declaration
    const install = optionOf(value, 'install') ?? value
    if (
      !t.isFunction(install) ||
      !t.isBlockStatement(install.body) ||
      !install.body.body.some(isProvision)
    )
      continue
    const [app, options] = install.params
    const steps = install.body.body.filter(
      (next) => !isProvision(next) && !isLibraryPlugin(next, source),
    )
    if (steps.some((next) => mentions(next, variableOf(app)))) continue
    const children = invent('children')
    const provisions = install.body.body
      .filter(isProvision)
      .map((next) => methodCall(expressionOf(next))!.args)
    const hasState = holdsReactive(install.body, source)
    const wrappers = (hasState ? [] : provisions).map(([key, given]) => {
      return t.isExpression(given) ? provideAtRoot(key, given, source) : undefined
    })
    if (wrappers.includes(undefined)) continue
    const markup = wrappers.reduceRight<t.Expression>((inner, wrap) => wrap!(inner), use(children))
    const own = variablesOf(declaration!)[0]?.name ?? 'default'
    const name = `${toPascal(own === 'default' ? componentName(path) : own).replace(/Plugin$/, '')}Provider`
    const fields = [
      ...(options
        ? [
            t.tsPropertySignature(
              keyNode('options'),
              t.tsTypeAnnotation(annotationOf(options) ?? t.tsUnknownKeyword()),
            ),
          ]
        : []),
      t.tsPropertySignature(
        keyNode('children'),
        t.tsTypeAnnotation(source.imports.type('react', 'ReactNode')),
      ),
    ]
    if (t.isAssignmentPattern(options)) fields[0]!.optional = true
    if (options) annotate(t.isAssignmentPattern(options) ? options.left : options, undefined)
    const pattern = t.objectPattern([
      ...(options ? [property('options', options)] : []),
      property('children', children),
    ])
    const [id, parameter] = [
      source.exported(path, name),
      annotate(pattern, t.tsTypeLiteral(fields)),
    ]
    const provider = hasState
      ? t.exportNamedDeclaration(declareProvider(id, parameter, children, steps, provisions))
      : statement`export function ${id}(${parameter}) { ${steps}; return ${markup} }`
    program.body = program.body.flatMap((next) =>
      next === node
        ? inherit(provider, node)
        : variableOf(unexported(next))?.name === own
          ? []
          : next,
    )
    providers.set(project.facts, `${path}#${own}`, name)
    source.explain(
      node,
      'A plugin that provides values is a component that renders their contexts.',
      'mounting',
      'app.use',
    )
    source.useJsx()
  }
}

function isLibraryPlugin(node: t.Statement, source: Source): boolean {
  const { name, args = [] } = methodCall(expressionOf(node)) ?? {}
  return (
    name === 'use' &&
    args.length > 0 &&
    Boolean(askLibraries(source, (library) => library.isPlugin?.(args[0]!, source)))
  )
}

/** For `app.use(plugin, options)`, if the plugin is now a provider. */
export function providerOfPlugin(
  plugin: t.Node | undefined,
  options: t.Node | undefined,
  source: Source,
): ((markup: t.Expression) => t.Expression) | undefined {
  const found = source.declared(variableOf(plugin))
  const name = found && providers.get(source.project.facts, `${found.path}#${found.name}`)
  if (!name) return undefined
  const attributes = t.isExpression(options) ? [attributeOf('options', options)] : []
  return (markup) =>
    element(tagFor(source.exported(found.path, name)), attributes, asChildren(markup))
}
