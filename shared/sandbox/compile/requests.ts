// What a module asks for as it runs, read from its syntax.
import type { CallExpression, Node } from '@babel/types'

/** `import()`, `require()` or `new URL()`. A specifier that is put together has `*` for each gap. */
export interface Request {
  kind: 'import' | 'require' | 'url'
  specifier: string
  line: number
}

export interface Glob {
  patterns: string[]
  query: string
  isEager: boolean
}

export function specifierIn(node: Node | undefined): string {
  if (node?.type === 'StringLiteral') return node.value
  if (node?.type === 'TemplateLiteral')
    return node.quasis.map(({ value }) => value.cooked).join('*')
  if (node?.type === 'BinaryExpression' && node.operator === '+')
    return (specifierIn(node.left) + specifierIn(node.right)).replace(/\*+/g, '*')
  return '*'
}

/** Vite too takes only literals here. */
export function globIn({ arguments: [patterns, options] }: CallExpression): Glob {
  function option(name: string): Node | undefined {
    for (const item of options?.type === 'ObjectExpression' ? options.properties : [])
      if (
        item.type === 'ObjectProperty' &&
        item.key.type === 'Identifier' &&
        item.key.name === name
      )
        return item.value
    return undefined
  }
  const [query, eager] = [option('query') ?? option('as'), option('eager')]
  const list = patterns?.type === 'ArrayExpression' ? patterns.elements : [patterns]
  return {
    patterns: list.map((node) => specifierIn(node ?? undefined)),
    query: query ? specifierIn(query).replace(/^\??/, '?') : '',
    isEager: eager?.type === 'BooleanLiteral' && eager.value,
  }
}
