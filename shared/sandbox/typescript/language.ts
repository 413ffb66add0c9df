import ts from 'typescript'
import type { Framework } from '../../helpers/framework'
import { librariesOf } from '../libraries'
import type { Description, Edit, Source, Span, Suggestion, TypeProblem } from './answers'
import type { TypesPack } from './packs'
import { inPlainWords } from './plain-words'
import { createProject, ROOT, type Project } from './project'

const PREFERENCES: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  preferTypeOnlyAutoImports: true,
  quotePreference: 'single',
}

const STYLE: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings('\n'),
  indentSize: 2,
  semicolons: ts.SemicolonPreference.Remove,
}

/** TypeScript cannot read a `.vue` file: it takes a type from one for a namespace, and misses `./App`. */
const FALSE_BESIDE_VUE = [2709, 2307]

const textOf = ts.displayPartsToString
const spanOf = ({ start, length }: ts.TextSpan): Span => ({ from: start, to: start + length })
const firstParagraph = (parts?: ts.SymbolDisplayPart[]): string =>
  textOf(parts)
    .split(/\n\s*\n/)[0]!
    .replace(/\{@link(?:code)? (?:https?:\S+ )?([^}]*?)\s*\}/g, '$1')

/** What an editor asks of TypeScript, in plain data that can leave a worker. */
export function createLanguage() {
  const declarations = new Map<string, string>()
  const registry = ts.createDocumentRegistry(true)
  const projects: Partial<Record<Framework, Project>> = {}

  function open({ framework, files, file }: Source): [ts.LanguageService, path: string] {
    const project = (projects[framework] ??= createProject(framework, declarations, registry))
    project.update(files)
    return [project.service, ROOT + file]
  }

  function entriesAt(source: Source, position: number): ts.CompletionEntry[] {
    const [service, path] = open(source)
    const libraries = librariesOf(source.framework)
    const canImport = (name: string): boolean => /^(\.|@\/)/.test(name) || libraries.includes(name)
    const entries = service.getCompletionsAtPosition(path, position, PREFERENCES, STYLE)?.entries
    return (entries ?? []).filter(
      ({ kind, data }) =>
        kind !== ts.ScriptElementKind.warning && canImport(data?.moduleSpecifier ?? '.'),
    )
  }

  return {
    addTypes({ files }: TypesPack): void {
      for (const [path, text] of Object.entries(files)) declarations.set(path, text)
    },

    /** None in JavaScript, and none while the syntax is broken, which the bundler reports. */
    problems(source: Source): TypeProblem[] {
      const [service, path] = open(source)
      if (!/\.m?tsx?$/.test(path) || service.getSyntacticDiagnostics(path).length > 0) return []
      const isReact = source.framework === 'react'
      return service
        .getSemanticDiagnostics(path)
        .filter(({ code }) => isReact || !FALSE_BESIDE_VUE.includes(code))
        .map(({ file, start = 0, length = 0, messageText }) => {
          const message = ts.flattenDiagnosticMessageText(messageText, '\n')
          const line = file!.getLineAndCharacterOfPosition(start).line + 1
          const meaning = isReact ? inPlainWords(message, file!.text) : undefined
          return { ...spanOf({ start, length }), line, message, meaning }
        })
    },

    suggestions(source: Source, position: number): Suggestion[] {
      return entriesAt(source, position).map((entry) => ({
        name: entry.name,
        text: entry.insertText,
        span: entry.replacementSpan && spanOf(entry.replacementSpan),
        kind: entry.kind,
        // A deprecated name has a letter before its number.
        rank: parseInt(entry.sortText) || 30,
        module: entry.data?.moduleSpecifier,
      }))
    },

    /** The edits that import a suggestion. */
    importEdits(source: Source, position: number, { name, module }: Suggestion): Edit[] {
      const entry = entriesAt(source, position).find(
        (other) => other.name === name && other.data?.moduleSpecifier === module,
      )
      if (!entry) return []
      const [service, path] = open(source)
      const details = service.getCompletionEntryDetails(
        path,
        position,
        name,
        STYLE,
        entry.source,
        PREFERENCES,
        entry.data,
      )
      return (details?.codeActions?.[0]?.changes ?? [])
        .flatMap(({ textChanges }) => textChanges)
        .map(({ span, newText }) => ({ ...spanOf(span), insert: newText }))
    },

    describe(source: Source, position: number): (Description & Span) | undefined {
      const [service, path] = open(source)
      const info = service.getQuickInfoAtPosition(path, position)
      if (!info) return undefined
      return {
        ...spanOf(info.textSpan),
        code: textOf(info.displayParts).replace(/^\(alias\) |\n(import|export) \S+$/g, ''),
        documentation: firstParagraph(info.documentation),
      }
    },

    signature(source: Source, position: number): Description | undefined {
      const [service, path] = open(source)
      const help = service.getSignatureHelpItems(path, position, undefined)
      const item = help?.items[help.selectedItemIndex]
      if (!item) return undefined
      const parameters = item.parameters.map(({ displayParts }) => textOf(displayParts))
      const index = Math.min(help.argumentIndex, item.isVariadic ? parameters.length - 1 : Infinity)
      const prefix = textOf(item.prefixDisplayParts)
      const from = prefix.length + [...parameters.slice(0, index), ''].join(', ').length
      return {
        code: prefix + parameters.join(', ') + textOf(item.suffixDisplayParts),
        active: parameters[index] ? { from, to: from + parameters[index].length } : undefined,
        documentation: firstParagraph(item.parameters[index]?.documentation),
      }
    },
  }
}
