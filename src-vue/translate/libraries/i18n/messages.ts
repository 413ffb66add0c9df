// Before: { cups: 'no cups | one cup | {n} cups', hi: 'Hi, {name}' }
// After: { cups_zero: 'no cups', cups_one: 'one cup', cups_other: '{{count}} cups', hi: 'Hi, {{name}}' }
import { capitalize } from '../../syntax/names'

export interface Messages {
  [key: string]: unknown
}

export const isMessages = (value: unknown): value is Messages =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A bar inside braces is text. */
export const formsOf = (message: string): string[] => message.split(/\s*\|\s*(?![^{]*\})/)

export const placeholdersOf = (text: string): string[] => [
  ...new Set([...text.matchAll(/\{\s*([\w$-]+)\s*\}/g)].map(([, name]) => name!)),
]

/** What a message needs to know of the others. */
export interface Setting {
  locale: string
  /** The locale's messages, by their dotted keys. */
  texts: Map<string, string>
  /** Every locale has this key, so none falls back to this one's message. */
  isEverywhere(key: string): boolean
  /** The placeholders that become tags, by key. */
  tags: Map<string, string[]>
}

const MODIFIERS: Record<string, (text: string) => string> = {
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  capitalize,
}

const LINK = /@(?:\.(\w+))?:(?:\{\s*'(.*?)'\s*\}|\((.*?)\)|([\w.-]*\w))/g

/** i18next has no modifiers, so the text that one gives is written out. */
function modified(modifier: string, text: string | undefined): string | undefined {
  return text !== undefined && !/[{|@]/.test(text) && Object.hasOwn(MODIFIERS, modifier)
    ? MODIFIERS[modifier]!(text)
    : undefined
}

function convertText(
  text: string,
  key: string,
  isPlural: boolean,
  { texts, tags, isEverywhere }: Setting,
): string {
  return text
    .replace(LINK, (whole, modifier: string | undefined, ...spellings: (string | undefined)[]) => {
      const link = spellings.find(Boolean)!
      if (modifier) return modified(modifier, texts.get(link)) ?? whole
      // In a fallback, vue-i18n follows a link in the same locale, and i18next in the chosen one.
      const linked = texts.get(link)
      return isEverywhere(key) || linked === undefined || /[|@]/.test(linked)
        ? `$t(${link})`
        : linked
    })
    .replace(
      /\{\s*'(.*?)'\s*\}|\{\s*([\w$-]+)\s*\}/g,
      (_, literal?: string, name = '') =>
        literal ??
        (tags.get(key)?.includes(name)
          ? `<${name}/>`
          : `{{${isPlural && name === 'n' ? 'count' : name}}}`),
    )
}

function pluralRulesOf(locale: string): Intl.PluralRules {
  try {
    return new Intl.PluralRules(locale.replace('_', '-'))
  } catch {
    return new Intl.PluralRules('en')
  }
}

/** i18next picks a form by the language's rules, and vue-i18n as English would. */
function formsByCategory(forms: string[], locale: string): [string, string][] {
  const rules = pluralRulesOf(locale)
  const [zero, one, other] = forms.length > 2 ? forms : [forms[1], ...forms]
  const entries = new Map<string, string>()
  if (forms.length > 2 || rules.select(0) === 'one') entries.set('zero', zero!)
  entries.set('one', one!)
  for (const category of rules.resolvedOptions().pluralCategories)
    if (!entries.has(category)) entries.set(category, other!)
  return [...entries]
}

/** The entries that one message becomes. */
export function convertMessage(
  name: string,
  text: string,
  prefix: string,
  setting: Setting,
): [string, string][] {
  const forms = formsOf(text)
  if (forms.length === 1) return [[name, convertText(text, prefix + name, false, setting)]]
  return formsByCategory(forms, setting.locale).map(([category, form]) => [
    `${name}_${category}`,
    convertText(form, prefix + name, true, setting),
  ])
}

export function convertMessages(messages: Messages, prefix: string, setting: Setting): Messages {
  const convert = (value: unknown, key: string): unknown =>
    Array.isArray(value)
      ? value.map((item, index) => convert(item, `${key}.${index}`))
      : isMessages(value)
        ? convertMessages(value, `${key}.`, setting)
        : typeof value === 'string'
          ? convertText(value, key, false, setting)
          : value
  return Object.fromEntries(
    Object.entries(messages).flatMap(([name, value]): [string, unknown][] =>
      typeof value === 'string'
        ? convertMessage(name, value, prefix, setting)
        : [[name, convert(value, prefix + name)]],
    ),
  )
}

/** Each message by its dotted key. */
export const flatten = (messages: Messages, prefix = ''): [string, string][] =>
  Object.entries(messages).flatMap(([key, value]): [string, string][] =>
    isMessages(value)
      ? flatten(value, `${prefix}${key}.`)
      : typeof value === 'string'
        ? [[prefix + key, value]]
        : [],
  )

/** The keys whose text i18next would show differently: a link that is worked out, or a plural that the language counts another way. */
export function unfaithfulKeys({ locale, texts }: Setting): string[] {
  const rules = pluralRulesOf(locale)
  const countsAsEnglish =
    rules.select(1) === 'one' && [2, 11, 21, 101].every((count) => rules.select(count) !== 'one')
  const hasLostLink = (text: string) =>
    /@(\.\w+)?:\{\s*\w/.test(text) ||
    [...text.matchAll(LINK)].some(
      ([, modifier, ...link]) => modifier && !modified(modifier, texts.get(link.find(Boolean)!)),
    )
  return [...texts]
    .filter(
      ([, text]) => hasLostLink(text) || (!countsAsEnglish && new Set(formsOf(text)).size > 1),
    )
    .map(([key]) => key)
}
