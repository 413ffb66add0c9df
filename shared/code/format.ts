import * as babel from 'prettier/plugins/babel'
import * as estree from 'prettier/plugins/estree'
import { format } from 'prettier/standalone'

/** Lays a compiler's output out for reading. As it comes, it keeps to the source's lines. */
export function formatCompiled(code: string): Promise<string> {
  return format(code, {
    parser: 'babel',
    plugins: [babel, estree],
    printWidth: 72,
    semi: false,
    singleQuote: true,
    objectWrap: 'collapse',
  })
}
