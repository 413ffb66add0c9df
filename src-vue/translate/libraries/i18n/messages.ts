// Before: { cups: 'no cups | one cup | {n} cups', hi: 'Hi, {name}' }
// After: { cups_zero: 'no cups', cups_one: 'one cup', cups_other: '{{count}} cups', hi: 'Hi, {{name}}' }

export interface Messages {
  [key: string]: unknown
}

export const isMessages = (value: unknown): value is Messages =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A bar inside braces is text. */
export const formsOf = (message: string): string[] => message.split(/\s*\|\s*(?![^{]*\})/)

function convertText(text: string, isPlural: boolean): string {
  return text.replace(
    /\{\s*'(.*?)'\s*\}|\{\s*([\w$-]+)\s*\}|@:([\w.-]*\w)/g,
    (_, literal?: string, name?: string, link?: string) =>
      literal ?? (link ? `$t(${link})` : `{{${isPlural && name === 'n' ? 'count' : name}}}`),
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
function pluralEntries(key: string, forms: string[], locale: string): [string, string][] {
  const rules = pluralRulesOf(locale)
  const [zero, one, other] = forms.length > 2 ? forms : [forms[1], ...forms]
  const entries = new Map<string, string>()
  if (forms.length > 2 || rules.select(0) === 'one') entries.set('zero', zero!)
  entries.set('one', one!)
  for (const category of rules.resolvedOptions().pluralCategories)
    if (!entries.has(category)) entries.set(category, other!)
  return [...entries].map(([category, text]) => [`${key}_${category}`, convertText(text, true)])
}

export function convertMessages(messages: Messages, locale: string): Messages {
  return Object.fromEntries(
    Object.entries(messages).flatMap(([key, value]): [string, unknown][] => {
      if (isMessages(value)) return [[key, convertMessages(value, locale)]]
      if (typeof value !== 'string') return [[key, value]]
      const forms = formsOf(value)
      return forms.length > 1
        ? pluralEntries(key, forms, locale)
        : [[key, convertText(value, false)]]
    }),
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

/** The keys whose text i18next would show differently: a link with a modifier, or a plural that the language counts another way. */
export function unfaithfulKeys(messages: Messages, locale: string): string[] {
  const rules = pluralRulesOf(locale)
  const countsAsEnglish =
    rules.select(1) === 'one' && [2, 11, 21, 101].every((count) => rules.select(count) !== 'one')
  return flatten(messages)
    .filter(
      ([, text]) => /@\.\w+:|@:[{(]/.test(text) || (!countsAsEnglish && formsOf(text).length > 1),
    )
    .map(([key]) => key)
}
