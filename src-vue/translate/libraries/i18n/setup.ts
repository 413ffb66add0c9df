// Before: createI18n({ locale: 'en', messages: { en } })
// After: i18next.use(initReactI18next).init({ lng: 'en', resources: { en: { translation: en } } })
import * as t from '@babel/types'
import { makerOf } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { expression, property, statement } from '../../syntax/code'
import { isMember, keyOf, optionOf } from '../../syntax/nodes'
import { declaratorOf } from '../../syntax/statements'
import { mark, use, variableOf } from '../../syntax/variable'
import { at, contains, findAll, rewrite } from '../../syntax/walk'
import { catalogueOf, isCreateI18n, type Catalogue } from './catalogue'
import { convertMessages, unfaithfulKeys } from './messages'

export function translateSetup(source: Source, { locales }: Catalogue): void {
  const { program } = source
  const holder = program.body.find((node) => contains(node, isCreateI18n))!
  const [call] = findAll(holder, isCreateI18n)
  const options = call!.arguments[0] as t.ObjectExpression
  const given = optionOf(options, 'messages')!
  const own = program.body.find(
    (node) => variableOf(given) && variableOf(declaratorOf(node)?.id) === variableOf(given),
  )
  const table = (declaratorOf(own)?.init ?? given) as t.ObjectExpression

  for (const [index, { name, messages, file }] of locales.entries()) {
    const item = table.properties[index] as t.ObjectProperty
    table.properties[index] = property(
      name,
      expression`{ translation: ${file ? item.value : t.valueToNode(convertMessages(messages, name))} }`,
    )
    const keys = unfaithfulKeys(messages, name)
    if (keys.length > 0)
      source.manual(
        item,
        `i18next would show these messages of \`${name}\` differently, so rewrite them: ${keys.join(', ')}.`,
      )
  }
  for (const item of options.properties)
    if (
      !/^(legacy|globalInjection|allowComposition|locale|fallbackLocale|messages|silent\w+|\w+Warn)$/.test(
        keyOf(item) ?? '',
      )
    )
      source.manual(
        item,
        `The \`${keyOf(item) ?? '...'}\` option of \`createI18n\` is left out: see the options of i18next.`,
      )

  const i18next = source.imports.value('i18next', 'default', 'i18next')
  const fallback = optionOf(options, 'fallbackLocale')
  const settings = t.objectExpression([
    property('lng', optionOf(options, 'locale') ?? t.stringLiteral('en-US')),
    ...(fallback ? [property('fallbackLng', fallback)] : []),
    property('resources', given),
    // React escapes what it shows, and vue-i18n's keys may hold a colon.
    property('interpolation', expression`{ escapeValue: false }`),
    property('nsSeparator', t.booleanLiteral(false)),
  ])
  const start = statement`${i18next}.use(${source.imports.value('react-i18next', 'initReactI18next')}).init(${settings})`
  const place = program.body.findIndex((node) => node === holder)
  program.body.splice(place, 0, mark(at(start, call!), 'blankBefore'))
  rewrite(holder, (node) => (node === call ? use(i18next) : undefined))
  source.unneeded.add(variableOf(call!.callee)!)
  source.isChanged = true
  source.explain(
    call!,
    'i18next holds the messages: `{name}` is now `{{name}}`, and each form of a plural has a key of its own.',
  )
}

/** The instance, in the script that makes it or in one that imports it. */
export function isInstance(node: t.Node, source: Source): boolean {
  const variable = variableOf(node)
  if (variable?.imported?.source === 'i18next') return true
  const found = catalogueOf(source.project) && source.declared(variable)
  return (
    found !== undefined &&
    (makerOf(found) === 'createI18n' || (found.node !== undefined && isCreateI18n(found.node)))
  )
}

/** `i18n.global.t` is `i18n.t`. */
export function dropGlobal(source: Source): void {
  rewrite(source.program, (node, parent) => {
    if (!isMember(node) || keyOf(node) !== 'global' || !isInstance(node.object, source))
      return undefined
    source.manual(
      node,
      `This is i18next's instance now: check \`${keyOf(parent) ?? 'global'}\` against its \`t\`, \`language\` and \`changeLanguage\`.`,
    )
    source.isChanged = true
    return node.object
  })
}
