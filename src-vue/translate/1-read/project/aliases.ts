import * as t from '@babel/types'
import { normalize } from 'pathe'
import { keyOf, optionOf, textOf } from '../../syntax/nodes'
import { findAll } from '../../syntax/walk'

/** The import prefixes that the Vite config sets, each with the folder it stands for. It is read, and never run. */
export function aliasesIn(config: t.Statement[]): Map<string, string> {
  const aliases = new Map<string, string>()
  function add(prefix: string | undefined, value: t.Node | undefined): void {
    const texts = value
      ? findAll(value, (node) => textOf(node) !== undefined).map((node) => textOf(node)!)
      : []
    if (prefix && texts.length > 0)
      aliases.set(prefix.replace(/\/$/, ''), normalize(texts.join('/')).replace(/^\.?\/|\/$/g, ''))
  }
  for (const item of config.flatMap((node) =>
    findAll(node, (next) => t.isObjectProperty(next) && keyOf(next) === 'alias'),
  )) {
    const { value } = item as t.ObjectProperty
    for (const entry of t.isObjectExpression(value) ? value.properties : [])
      if (t.isObjectProperty(entry)) add(keyOf(entry), entry.value)
    for (const entry of t.isArrayExpression(value) ? value.elements : [])
      add(textOf(optionOf(entry, 'find')), optionOf(entry, 'replacement'))
  }
  return aliases
}
