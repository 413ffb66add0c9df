// Before: $n(price, 'currency'), with `numberFormats` given to createI18n.
// After: formatNumber(price, 'currency', i18n.language), a few lines around the browser's own `Intl`.
import { generate } from '@babel/generator'
import * as t from '@babel/types'
import { listFact } from '../../1-read/project/facts'
import { Follower } from '../../1-read/project/follow'
import type { Project } from '../../1-read/project/project'
import { generatedSource, type Source } from '../../1-read/project/source'
import { expression } from '../../syntax/code'
import { optionOf, textOf, type Call } from '../../syntax/nodes'
import { variablesOf } from '../../syntax/statements'
import { variableOf } from '../../syntax/variable'
import { contains } from '../../syntax/walk'
import { catalogueOf } from './catalogue'

const KINDS = {
  n: {
    option: 'numberFormats',
    helper: 'formatNumber',
    formatter: 'NumberFormat',
    type: 'number',
    value: 'value',
  },
  d: {
    option: 'datetimeFormats',
    helper: 'formatDate',
    formatter: 'DateTimeFormat',
    type: 'Date | number | string',
    value: 'new Date(value)',
  },
}

export type FormatKind = keyof typeof KINDS

const formatsUsed = listFact<FormatKind>('format used')

const pathOfFormats = (project: Project): string =>
  project.freePath(
    `${project.home}formats${project.extension}`,
    `${project.home}intl-formats${project.extension}`,
  )

/** A table of formats, if it is written out in full. */
function tableOf(kind: FormatKind, project: Project): t.Node | undefined {
  const { optionsPath: path, options } = catalogueOf(project)!
  const node = optionOf(options, KINDS[kind].option)
  const table = node && new Follower(project).value({ path, node })?.node
  const isName = (next: t.Node) =>
    t.isSpreadElement(next) || (t.isObjectProperty(next) && t.isIdentifier(next.value))
  return t.isObjectExpression(table) && !contains(table, isName) ? table : undefined
}

export function formatCall(
  kind: FormatKind,
  call: Call,
  language: t.Expression,
  source: Source,
): t.Expression {
  const { project } = source
  const [value = expression`undefined`, format, third] = call.arguments
  const locale = textOf(third) ? third! : language
  if (
    format &&
    !t.isObjectExpression(format) &&
    tableOf(kind, project) &&
    !t.isObjectExpression(third)
  ) {
    formatsUsed.add(project.facts, '', kind)
    return expression`${source.exported(pathOfFormats(project), KINDS[kind].helper)}(${value}, ${format}, ${locale})`
  }
  const options = t.isObjectExpression(format) ? [format] : []
  if (format && (options.length === 0 || optionOf(format, 'key')))
    source.manual(
      call,
      `This named format is left out: give its options to \`Intl.${KINDS[kind].formatter}\`.`,
      undefined,
      'vue-i18n',
    )
  return kind === 'n'
    ? expression`new Intl.NumberFormat(${locale}, ${options}).format(${value})`
    : expression`new Intl.DateTimeFormat(${locale}, ${options}).format(new Date(${value}))`
}

/** The tables move to the file of the functions that read them. */
export function dropFormats(source: Source, options: t.Node): void {
  const tables = Object.values(KINDS).flatMap(
    ({ option }) => variableOf(optionOf(options, option)) ?? [],
  )
  for (const variable of tables) source.unneeded.add(variable)
  source.program.body = source.program.body.filter(
    (node) =>
      !t.isVariableDeclaration(node) ||
      !variablesOf(node).every((variable) => tables.includes(variable)),
  )
}

export function declareFormats(project: Project): Source | undefined {
  const kinds = formatsUsed.get(project.facts, '')
  if (kinds.length === 0) return undefined
  const { options } = catalogueOf(project)!
  const fallback =
    textOf(optionOf(options, 'fallbackLocale') ?? optionOf(options, 'locale')) ?? 'en-US'
  const parts = kinds.toSorted().map((kind) => {
    const { option, helper, formatter, type, value } = KINDS[kind]
    return `const ${option}: Record<string, Record<string, Intl.${formatter}Options>> = ${generate(tableOf(kind, project)!).code}

export function ${helper}(value: ${type}, format: string, language: string) {
  const locale = [language, language.split('-')[0]].find((name) => ${option}[name]?.[format]) ?? ${JSON.stringify(fallback)}
  return new Intl.${formatter}(locale, ${option}[locale]?.[format]).format(${value})
}`
  })
  return generatedSource(project, pathOfFormats(project), parts.join('\n\n'))
}
