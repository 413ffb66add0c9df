// Before: t('cups', 2), tc, te, tm, n, d, and the functions that load messages.
// After: the call of i18next that does the same.
import * as t from '@babel/types'
import type { Source } from '../../1-read/project/source'
import { standInFor } from '../../3-transform/module/missing'
import { expression, keyNode, property } from '../../syntax/code'
import { toName } from '../../syntax/names'
import { keyOf, optionOf, textOf, type Call } from '../../syntax/nodes'
import { use } from '../../syntax/variable'
import { clone } from '../../syntax/walk'
import { catalogueOf } from './catalogue'
import { formatCall } from './formats'
import { formsOf, placeholdersOf } from './messages'

/** How some code reaches i18next: through the hook, or on the instance. */
export interface I18next {
  source: Source
  t(): t.Expression
  instance(): t.Expression
  language(): t.Expression
}

export const keyFor = (name: string): t.Expression =>
  /^\d+$/.test(name) ? t.numericLiteral(Number(name)) : keyNode(name)

/** i18next would take a value of one of these names for an option. */
const OPTIONS = /^(context|defaultValue|lngs?|ns|ordinal|replace|interpolation)$/

/** i18next reaches into a list with a dot. */
const keyOfMessage = (key: t.Node): t.Node =>
  textOf(key)?.includes('[') ? t.stringLiteral(textOf(key)!.replace(/\[(\d+)\]/g, '.$1')) : key

/** vue-i18n tells a count from named values by type, and i18next takes them all in one object. */
function optionsFor(call: Call, [key, second, third]: t.Node[], source: Source): t.Node[] {
  const text = catalogueOf(source.project)!.texts.get(textOf(key) ?? '')
  const isPlural = text !== undefined && formsOf(text).length > 1
  const names = placeholdersOf(text ?? '').map((name) =>
    isPlural && name === 'n' ? 'count' : name,
  )
  const isList =
    t.isArrayExpression(second) && second.elements.every((item) => t.isExpression(item))
  const isCount =
    t.isNumericLiteral(second) ||
    (text !== undefined &&
      !t.isObjectExpression(second) &&
      !isList &&
      textOf(second) === undefined &&
      (isPlural || names.length > 0) &&
      names.every((name) => /^(n|count)$/.test(name)))
  const entries: (t.ObjectMember | t.SpreadElement)[] = isList
    ? second.elements.map((item, index) =>
        t.objectProperty(t.numericLiteral(index), item as t.Expression),
      )
    : t.isObjectExpression(second)
      ? [...second.properties]
      : textOf(second) !== undefined
        ? [property('defaultValue', second!)]
        : second && !isCount
          ? [t.spreadElement(second as t.Expression)]
          : []
  if (
    second &&
    !isCount &&
    t.isSpreadElement(entries[0]) &&
    !t.isObjectExpression(second) &&
    (text === undefined || isPlural)
  )
    source.manual(
      call,
      'i18next takes one object after the key: if this may be a number, give it as `{ count }`.',
      undefined,
      'vue-i18n',
    )

  const has = (name: string) => entries.some((item) => keyOf(item) === name)
  const n = entries.find((item) => keyOf(item) === 'n')
  if (isPlural && t.isObjectProperty(n) && !has('count'))
    entries[entries.indexOf(n)] = property('count', n.value)
  const settings = t.isObjectExpression(third) ? third : undefined
  const count = isCount ? second : settings ? optionOf(settings, 'plural') : third
  if (count && textOf(count) === undefined && !has('count'))
    entries.push(property(!isPlural && names.includes('n') ? 'n' : 'count', count))
  const isOpen = entries.some((item) => t.isSpreadElement(item))
  if (isPlural && !isOpen && !has('count')) entries.push(property('count', t.numericLiteral(1)))
  // vue-i18n shows nothing for a value that is not given, and i18next its name in braces.
  for (const name of isOpen ? [] : names.filter((next) => !has(next)))
    entries.push(t.objectProperty(keyFor(name), t.stringLiteral('')))

  const locale = optionOf(settings, 'locale')
  const clashes =
    t.isObjectExpression(second) && entries.some((item) => OPTIONS.test(keyOf(item) ?? ''))
  const all = [
    ...(clashes
      ? [
          property('replace', t.objectExpression(entries)),
          ...entries.filter((item) => keyOf(item) === 'count').map(clone),
        ]
      : entries),
    ...(locale ? [property('lng', locale)] : []),
  ]
  const [only] = all
  return !only
    ? []
    : all.length === 1 && t.isSpreadElement(only)
      ? [only.argument]
      : [t.objectExpression(all)]
}

function translation(call: Call, args: t.Node[], { t: translate, source }: I18next): t.Expression {
  const [key = t.stringLiteral('')] = args
  return expression`${translate()}(${[keyOfMessage(key), ...optionsFor(call, args, source)]})`
}

type Translator = (call: Call, i18next: I18next) => t.Expression

const bundle =
  (more: () => t.Node[]): Translator =>
  ({ arguments: [locale, messages] }, { instance }) =>
    expression`${instance()}.addResourceBundle(${locale!}, 'translation', ${messages!}, ${more()})`

export const CALLS: Record<string, Translator> = {
  t: (call, i18next) => translation(call, call.arguments, i18next),
  tc(call, i18next) {
    const [key, count, values] = call.arguments
    return translation(
      call,
      count ? [key!, values ?? t.objectExpression([]), count] : [key!],
      i18next,
    )
  },
  te({ arguments: [key, locale] }, { instance, language, source }) {
    // `exists` looks in the fallback too, which `te` does only from version 11.
    const isOld = /"vue-i18n":\s*"\D*(9|10)\./.test(source.project.files['package.json'] ?? '')
    const options = locale || isOld ? [expression`{ lngs: [${locale ?? language()}] }`] : []
    return expression`${instance()}.exists(${key!}, ${options})`
  },
  tm: ({ arguments: [key] }, i18next) =>
    expression`${i18next.t()}(${key!}, { returnObjects: true })`,
  rt(call, { source }) {
    if (call.arguments.length > 1)
      source.manual(
        call,
        'These values are left out: give them to the `t` that gave the list.',
        undefined,
        'vue-i18n',
      )
    return call.arguments[0] as t.Expression
  },
  n: (call, { language, source }) => formatCall('n', call, language(), source),
  d: (call, { language, source }) => formatCall('d', call, language(), source),
  setLocaleMessage: bundle(() => []),
  mergeLocaleMessage: bundle(() => [t.booleanLiteral(true), t.booleanLiteral(true)]),
  getLocaleMessage: ({ arguments: [locale] }, { instance }) =>
    expression`${instance()}.getResourceBundle(${locale!}, 'translation') ?? {}`,
}

/** A member that is no function, or none that i18next has. */
export function plainMember(
  name: string,
  place: t.Node,
  { instance, source }: I18next,
): t.Expression {
  if (name === 'availableLocales') return expression`Object.keys(${instance()}.store.data).sort()`
  source.manual(
    place,
    `vue-i18n’s \`${name}\` is a stand-in here: see what i18next’s instance offers.`,
    undefined,
    'vue-i18n',
  )
  return use(standInFor(source, toName(name), false))
}
