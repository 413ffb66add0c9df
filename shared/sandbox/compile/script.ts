import { parse, type ParserPlugin } from '@babel/parser'
import { transform } from 'sucrase'

/** TypeScript or JSX as a plain ES module, with each line where it was. */
export function toJavaScript(source: string, hasJsx: boolean): string {
  // Sucrase is fast because it checks little: it would accept `<a></b>`.
  const plugins: ParserPlugin[] = hasJsx ? ['typescript', 'jsx'] : ['typescript']
  parse(source, { sourceType: 'module', plugins })
  return transform(source, {
    transforms: hasJsx ? ['typescript', 'jsx'] : ['typescript'],
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
  }).code
}
