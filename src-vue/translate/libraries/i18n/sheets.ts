// Before: a JSON file or an object of vue-i18n's messages.
// After: the same one, with i18next's.
import * as t from '@babel/types'
import type { Project } from '../../1-read/project/project'
import type { Source } from '../../1-read/project/source'
import { property } from '../../syntax/code'
import { keyOf, textOf } from '../../syntax/nodes'
import { findAll, inherit } from '../../syntax/walk'
import { catalogueOf, messagesIn, type Catalogue } from './catalogue'
import { convertMessage, convertMessages, type Setting } from './messages'

export const settingOf = (locale: string, { locales, tags }: Catalogue): Setting => ({
  locale,
  texts: locales.get(locale)!,
  isEverywhere: (key) => [...locales.values()].every((texts) => texts.has(key)),
  tags,
})

export function convertFile(path: string, project: Project): string | undefined {
  const catalogue = path.endsWith('.json') ? catalogueOf(project) : undefined
  const sheet = catalogue?.sheets.find((next) => next.path === path)
  const messages = sheet && messagesIn(path, project)
  if (!messages) return undefined
  return `${JSON.stringify(convertMessages(messages, sheet.prefix, settingOf(sheet.locale, catalogue!)), null, 2)}\n`
}

export function convertObjects(source: Source, catalogue: Catalogue): void {
  const sheets = catalogue.sheets.filter(({ path }) => path === source.path)
  if (sheets.length === 0) return
  for (const object of findAll(source.program, (node) => t.isObjectExpression(node))) {
    const sheet = sheets.find(({ node }) => node?.start === object.start)
    if (!sheet) continue
    const setting = settingOf(sheet.locale, catalogue)
    object.properties = object.properties.flatMap((item) => {
      if (!t.isObjectProperty(item)) return item
      if (t.isFunction(item.value))
        source.manual(
          item,
          'An i18next message is text, and not a function: write it with `{{name}}`.',
          undefined,
          'vue-i18n',
        )
      for (const part of t.isArrayExpression(item.value)
        ? findAll(item.value, (node) => t.isStringLiteral(node))
        : [])
        Object.assign(part, {
          value: convertMessage('', part.value, '', setting)[0]![1],
          extra: undefined,
        })
      const [name, text] = [keyOf(item), textOf(item.value)]
      const entries = name && text ? convertMessage(name, text, sheet.prefix, setting) : []
      if (entries.length === 0 || entries[0]![1] === text) return item
      source.isChanged = true
      return entries.map(([key, value]) => inherit(property(key, t.stringLiteral(value)), item))
    })
  }
}
