import { extname } from 'node:path'
import {
  createHighlighter,
  createJavaScriptRegexEngine,
  type BundledLanguage,
  type Highlighter,
} from 'shiki'
import { TOKEN_KINDS, type Lines, type Token, type TokenKind } from '../shared/code/tokens.ts'

const SCOPES: Record<TokenKind, string[]> = {
  comment: ['comment', 'punctuation.definition.comment'],
  keyword: [
    'keyword.control',
    'keyword.operator.expression',
    'keyword.operator.new',
    'storage',
    'variable.language',
  ],
  string: ['string.quoted', 'string.template', 'string.regexp', 'punctuation.definition.string'],
  number: ['constant.numeric', 'constant.language', 'constant.other.color', 'keyword.other.unit'],
  function: ['entity.name.function', 'support.function'],
  tag: ['entity.name.tag', 'support.class.component'],
  attribute: [
    'entity.other.attribute-name',
    'support.type.property-name',
    'punctuation.attribute-shorthand',
  ],
  type: ['entity.name.type', 'support.type.primitive', 'entity.other.inherited-class'],
}

// Shiki's themes deal in colours. Here a colour only stands for a kind, and CSS does the colouring.
const colourOf = (kind: TokenKind): string => `#00000${TOKEN_KINDS.indexOf(kind) + 1}`
const KINDS = new Map(TOKEN_KINDS.map((kind) => [colourOf(kind), kind]))

const theme = {
  name: 'kinds',
  settings: [
    { settings: { foreground: '#000000' } },
    { scope: ['meta.template.expression'], settings: { foreground: '#000000' } },
    ...TOKEN_KINDS.map((kind) => ({
      scope: SCOPES[kind],
      settings: { foreground: colourOf(kind) },
    })),
  ],
}

const LANGUAGES: BundledLanguage[] = ['vue', 'tsx', 'ts', 'jsx', 'js', 'css', 'json', 'html']

let highlighter: Promise<Highlighter> | undefined

export type Highlight = (code: string, fileName: string) => Lines

export async function loadHighlighter(): Promise<Highlight> {
  const shiki = await (highlighter ??= createHighlighter({
    themes: [theme],
    langs: LANGUAGES,
    // The same tokens as from Oniguruma, in far less time.
    engine: createJavaScriptRegexEngine(),
  }))
  return (code, fileName) => {
    const lang = LANGUAGES.find((name) => extname(fileName) === `.${name}`) ?? 'text'
    const lines = shiki.codeToTokensBase(code.trimEnd(), {
      lang,
      theme,
      tokenizeTimeLimit: 0,
    })
    return lines.map((line) =>
      line.map(({ content, color }): Token => {
        const kind = KINDS.get(color ?? '')
        return kind ? [content, kind] : content
      }),
    )
  }
}
