// Before: import { Star } from 'lucide-vue-next'
// After: import { Star } from 'lucide-react'
import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import { importGlobal } from '../../1-read/project/app-setup'
import { importedName } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { packageOf } from '../../3-transform/module/packages'
import { valueFrom, type Context } from '../../3-transform/template/context'
import type { Target } from '../../3-transform/template/draft'
import { annotate } from '../../syntax/code'
import { tagFor } from '../../syntax/jsx'
import { camelize, toPascal } from '../../syntax/names'
import { annotationOf } from '../../syntax/nodes'
import { boundName, isDirective } from '../../syntax/template'
import { variableOf, type Variable } from '../../syntax/variable'
import { at, walk } from '../../syntax/walk'
import { twinOf, TWINS, type Twin } from './table'

const specifierFor = (specifier: string, { vue, react }: Twin): string =>
  specifier.replace(vue, react)

export function importTwins(source: Source): void {
  const { program } = source
  if (source.project.files[source.path]!.includes('VueQueryPluginOptions'))
    walk(
      program,
      (node) =>
        void (
          referenceOf(annotationOf(node))?.name === 'VueQueryPluginOptions' &&
          annotate(node, undefined)
        ),
    )
  program.body = program.body.flatMap((node) => {
    const from = 'source' in node && t.isStringLiteral(node.source) ? node.source.value : ''
    const twin = twinOf(from)
    if (!twin) return node
    source.isChanged = true
    source.explain(
      node,
      `\`${twin.react}\` is the same library for React.`,
      'component-libraries',
      twin.term,
    )
    const target = t.stringLiteral(specifierFor(from, twin))
    if (!t.isImportDeclaration(node)) return Object.assign(node, { source: target })
    const lacking = node.specifiers.filter((item) => twin.lacks?.test(importedName(item)))
    const specifiers = node.specifiers.filter((item) => !lacking.includes(item))
    for (const { local } of specifiers) variableOf(local)!.imported!.source = target.value
    return [
      ...(specifiers.length > 0 ? [{ ...node, specifiers, source: target }] : []),
      ...(lacking.length > 0 ? [at(t.importDeclaration(lacking, node.source), node)] : []),
    ]
  })
}

/** A twin's component, whether it is imported here or was registered for the whole app. */
export function twinTarget(
  name: string,
  given: Variable | undefined,
  context: Context,
): Target | undefined {
  const { source } = context.component
  const variable = given ?? importGlobal(source, 'component', name)?.variable
  const { source: from = '', name: exported = '' } = variable?.imported ?? {}
  const twin = twinOf(from) ?? TWINS.find(({ react }) => react === packageOf(from))
  if (!variable || !twin || exported === '*' || twin.lacks?.test(exported)) return undefined
  const component =
    given ??
    source.imports.value(
      specifierFor(from, twin),
      exported,
      exported === 'default' ? name : exported,
    )
  component.name = toPascal(component.name)
  return {
    tag: tagFor(component),
    isComponent: true,
    takeProp(draft, prop) {
      const other = twin.props?.[camelize(boundName(prop) ?? '')]
      if (other)
        draft.set(other, isDirective(prop) ? valueFrom(prop, context) : t.booleanLiteral(true))
      return other !== undefined
    },
  }
}
