// Before: createI18n({ locale: 'en', messages: { en } })
// After: i18next.use(initReactI18next).init({ lng: 'en', resources: { en: { translation: en } } })
import * as t from '@babel/types'
import { referenceOf } from '../../1-read/declared-types'
import { folderOf, relativePath } from '../../1-read/project/paths'
import { makerOf } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { expression, member, property, statement, withTypeArgument } from '../../syntax/code'
import { bare, keyOf, optionOf } from '../../syntax/nodes'
import { Tree } from '../../syntax/tree'
import { invent, mark, use, variableOf } from '../../syntax/variable'
import { at, clone, findAll, rewrite } from '../../syntax/walk'
import { catalogueOf, isCreateI18n, type Catalogue } from './catalogue'
import { dropFormats } from './formats'
import { includedFiles, PLUGIN_MESSAGES } from './message-files'
import { unfaithfulKeys } from './messages'
import { settingOf } from './sheets'

const UNDERSTOOD =
  /^(legacy|globalInjection|allowComposition|locale|fallbackLocale|messages|(number|datetime)Formats|warnHtml\w+|silent\w+|\w+Warn)$/

/** The Vite plugin gathered the files, and Vite's own glob does so now. */
function globFor(source: Source): t.Expression {
  const folders = new Set(includedFiles(source.project).map(folderOf))
  const patterns = [...folders].map((folder) =>
    t.stringLiteral(relativePath(source.path, `${folder}*.json`)),
  )
  const glob = expression`import.meta.glob(${patterns.length > 1 ? t.arrayExpression(patterns) : patterns}, { eager: true, import: 'default' })`
  return withTypeArgument(glob, t.tsObjectKeyword())
}

/** i18next wants each locale's messages under the name of a namespace. */
function resourcesFor(
  given: t.Expression | undefined,
  source: Source,
): { before: t.Statement[]; value: t.Expression } {
  if (!given) return { before: [], value: t.objectExpression([]) }
  const variable = variableOf(given)
  const tree = new Tree(source.program)
  const table = bare(tree.uses(variable).length === 1 ? tree.declarator(variable)?.init : given)
  if (t.isObjectExpression(table) && table.properties.every((item) => t.isObjectProperty(item))) {
    for (const item of table.properties as t.ObjectProperty[])
      Object.assign(item, { value: expression`{ translation: ${item.value} }`, shorthand: false })
    return { before: [], value: given }
  }
  const resources = invent('resources')
  const entries = PLUGIN_MESSAGES.test(variable?.imported?.source ?? '')
    ? expression`Object.entries(${globFor(source)}).map(([path, translation]) => [path.replace(/^.*\\/|\\.json$/g, ''), { translation }])`
    : expression`Object.entries(${given}).map(([language, translation]) => [language, { translation }])`
  return {
    before: [statement`const ${resources} = Object.fromEntries(${entries})`],
    value: use(resources),
  }
}

export function translateSetup(source: Source, catalogue: Catalogue): void {
  const [call] = findAll(source.program, isCreateI18n) as [t.CallExpression]
  const options = bare(call.arguments[0]!)
  // Options that are written elsewhere are read as they come.
  const option = (name: string) =>
    optionOf(options, name) ?? (optionOf(catalogue.options, name) && member(clone(options), name))
  for (const locale of catalogue.locales.keys()) {
    const keys = unfaithfulKeys(settingOf(locale, catalogue))
    if (keys.length > 0)
      source.manual(
        call,
        `i18next would show these messages of \`${locale}\` differently, so rewrite them: ${keys.join(', ')}.`,
        undefined,
        'vue-i18n',
      )
  }
  for (const item of catalogue.options.properties)
    if (!UNDERSTOOD.test(keyOf(item) ?? ''))
      source.manual(
        t.isObjectExpression(options) ? item : call,
        `The \`${keyOf(item) ?? '...'}\` option of \`createI18n\` is left out: see the options of i18next.`,
        undefined,
        'vue-i18n',
      )

  const i18next = source.imports.value('i18next', 'default', 'i18next')
  const locale = option('locale') ?? t.stringLiteral('en-US')
  const { before, value } = resourcesFor(option('messages'), source)
  const settings = {
    lng: locale,
    // vue-i18n falls back to the locale that it started with.
    fallbackLng: option('fallbackLocale') ?? clone(locale),
    // Otherwise i18next looks for `pt-br` under `pt-BR`.
    lowerCaseLng:
      [...catalogue.locales.keys()].some(
        (name) => /-[a-z]+$/.test(name) && name === name.toLowerCase(),
      ) && t.booleanLiteral(true),
    resources: value,
    // React escapes what it shows, and vue-i18n's keys may hold a colon.
    interpolation: expression`{ escapeValue: false }`,
    nsSeparator: t.booleanLiteral(false),
    react: catalogue.isLazy && expression`{ bindI18nStore: 'added' }`,
  }
  const entries = Object.entries(settings).flatMap(([name, setting]) =>
    setting ? property(name, setting) : [],
  )
  const start = statement`${i18next}.use(${source.imports.value('react-i18next', 'initReactI18next')}).init(${t.objectExpression(entries)})`
  const tree = new Tree(source.program)
  const holder = tree
    .lineage(call)
    .find((node) => t.isStatement(node) && t.isBlock(tree.parent(node)))!
  tree.insertBefore(
    holder,
    ...[...before, start].map((node) => mark(at(node, call), 'blankBefore')),
  )
  tree.replace(call, use(i18next))
  dropFormats(source, options)
  source.isChanged = true
  source.explain(
    call,
    'i18next holds the messages: `{name}` is now `{{name}}`, and each form of a plural has a key of its own.',
    'provide-inject',
    'vue-i18n',
  )
}

/** vue-i18n's types for a locale and for the instance. */
export function replaceTypes(source: Source): void {
  const names = source.program.body.flatMap((node) =>
    t.isImportDeclaration(node) && node.source.value === 'vue-i18n'
      ? node.specifiers.map(({ local }) => local.name)
      : [],
  )
  if (!names.some((name) => /^(Locale|I18n)$/.test(name))) return
  rewrite(source.program, (node) => {
    const name = t.isTSTypeReference(node) ? referenceOf(node)?.name : undefined
    if (!name || !names.includes(name)) return undefined
    if (name !== 'I18n') return name === 'Locale' ? t.tsStringKeyword() : undefined
    return t.tsTypeQuery(use(source.imports.value('i18next', 'default', 'i18next')))
  })
}

/** The instance, in the script that makes it or in one that imports it. */
export function isInstance(node: t.Node, source: Source): boolean {
  const variable = variableOf(node)
  if (variable?.imported?.source === 'i18next') return true
  const catalogue = catalogueOf(source.project)
  const found = catalogue && source.declared(variable)
  return (
    found !== undefined &&
    (['createI18n', catalogue!.factory].includes(makerOf(found)) ||
      (found.node !== undefined && isCreateI18n(found.node)))
  )
}
