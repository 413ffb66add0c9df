import type { ParserPlugin } from '@babel/parser'

export type Dialect = 'jsx' | 'ts' | 'tsx'

/** How every tool that reads a user's script sets Babel up. In `ts`, `<T>x` is a cast and not a tag. */
export function syntaxOf(dialect: Dialect): { sourceType: 'module'; plugins: ParserPlugin[] } {
  const plugins: ParserPlugin[] = ['decorators-legacy', 'decoratorAutoAccessors']
  if (dialect !== 'jsx') plugins.push('typescript')
  if (dialect !== 'ts') plugins.push('jsx')
  return { sourceType: 'module', plugins }
}
