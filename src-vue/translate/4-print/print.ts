import { generate } from '@babel/generator'
import * as t from '@babel/types'
import * as babel from 'prettier/plugins/babel'
import * as estree from 'prettier/plugins/estree'
import { format } from 'prettier/standalone'
import { isLocal } from '../1-read/project/paths'
import type { Source } from '../1-read/project/source'
import type { Link } from '../result'
import { settleNames } from '../syntax/scope'
import { linkLines, type Mapping } from './links'
import { removeTypes } from './remove-types'
import { BLANK_LINE, tidy } from './tidy'
import { addTodos } from './todos'

export const formatCode = (code: string): Promise<string> =>
  format(code, {
    parser: 'babel-ts',
    plugins: [babel, estree],
    semi: false,
    singleQuote: true,
    objectWrap: 'collapse',
  })

function addImports({ program, imports }: Source): void {
  const isImport = (node: t.Statement) => t.isImportDeclaration(node)
  const added = imports.declarations(program)
  const isEarly = ({ source }: t.ImportDeclaration) =>
    !isLocal(source.value) || imports.leading.has(source.value)
  const early = added
    .filter(isEarly)
    .sort((a, b) => Number(isLocal(a.source.value)) - Number(isLocal(b.source.value)))
  const all = [
    ...early,
    ...program.body.filter(isImport),
    ...added.filter((node) => !isEarly(node)),
  ]
  program.body = [...all, ...program.body.filter((node) => !isImport(node))]
}

export async function print(source: Source): Promise<{ text: string; links: Link[] }> {
  const { program, path, outputPath } = source
  addImports(source)
  if (!source.allowsTypes) removeTypes(program)
  settleNames(program)
  addTodos(program, source.notes)
  tidy(program)

  const printed = generate(program, {
    sourceMaps: true,
    sourceFileName: path,
    jsescOption: { minimal: true },
  })
  const text = await formatCode(
    printed.code.replaceAll(`//${BLANK_LINE}`, '\n').replaceAll(`/*${BLANK_LINE}*/`, ''),
  )
  const { rawMappings } = printed as unknown as { rawMappings: Mapping[] }
  const links = [...linkLines(printed.code, rawMappings, text)]
    .sort(([a], [b]) => a - b)
    .map(([line, lines]) => ({
      from: source.originOf(line),
      to: { file: outputPath, lines: [...lines] },
    }))
  return { text, links }
}
