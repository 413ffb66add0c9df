// Before: <img src="@/assets/logo.svg">, which Vue's compiler turns into an import.
// After: import logoUrl from '@/assets/logo.svg', and src={logoUrl}
import * as t from '@babel/types'
import { stemOf } from '../../1-read/project/paths'
import type { Source } from '../../1-read/project/source'
import { toName } from '../../syntax/names'
import type { ElementNode } from '../../syntax/template'
import { use } from '../../syntax/variable'

const URL_ATTRIBUTES = /^((img|source) src(set)?|video (src|poster)|(image|use) (xlink:)?href)$/
const IS_BUNDLED = /^([.~@]|\/src\/)/

export function withAssets(
  node: ElementNode,
  name: string,
  text: string,
  source: Source,
): t.Expression | undefined {
  if (!URL_ATTRIBUTES.test(`${node.tag} ${name}`)) return undefined
  // Odd pieces are addresses, and even ones the text around them.
  const pieces = text.split(name === 'srcset' ? /(?<=^\s*|,\s*)([^\s,]+)/ : /^([^#]+)/)
  const texts = ['']
  const urls: t.Expression[] = []
  for (const [index, piece] of pieces.entries()) {
    if (index % 2 === 0 || !IS_BUNDLED.test(piece)) texts[texts.length - 1] += piece
    else {
      const specifier = piece.replace(/^~\/?(?=@|\w)/, (prefix) => (prefix === '~' ? '' : prefix))
      urls.push(
        use(
          source.imports.value(
            specifier,
            'default',
            toName(`${stemOf(specifier).replaceAll('_', '-')}Url`),
          ),
        ),
      )
      texts.push('')
    }
  }
  if (urls.length === 0) return undefined
  source.explain(
    node,
    'JSX leaves an address as text, so a file of the project is imported.',
    'jsx',
  )
  if (texts.join('') === '') return urls[0]
  return t.templateLiteral(
    texts.map((raw) => t.templateElement({ raw })),
    urls,
  )
}
