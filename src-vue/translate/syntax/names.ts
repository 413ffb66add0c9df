import * as t from '@babel/types'
// eslint-disable-next-line vue/prefer-import-from-vue -- `vue` would bring in its DOM runtime.
import { camelize, capitalize, hyphenate } from '@vue/shared'

export { camelize, capitalize, hyphenate }

/** Any text as a name that JavaScript takes. */
export function toName(text: string): string {
  const name = camelize(text.replace(/[^\w$]+/g, '-').replace(/^-|-$/g, '')) || 'value'
  if (/^\d/.test(name)) return `_${name}`
  return t.isValidIdentifier(name) ? name : `${name}Value`
}

export const toPascal = (text: string): string =>
  capitalize(camelize(text.replace(/[^\w$]+/g, '-').replace(/^-|-$/g, '')))

/** `prefixed('set', 'count')` is `setCount`. */
export const prefixed = (prefix: string, name: string): string => `${prefix}${toPascal(name)}`

export const uncapitalize = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1)

export const isHookName = (name: string | undefined): boolean => /^use[A-Z]/.test(name ?? '')
