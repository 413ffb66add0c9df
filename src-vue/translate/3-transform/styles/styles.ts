import * as t from '@babel/types'
import type { SFCDescriptor, SFCStyleBlock } from '@vue/compiler-sfc'
import type { Component } from '../../1-read/component/component'
import { stemOf, withoutExtension } from '../../1-read/project/paths'
import type { Source } from '../../1-read/project/source'
import { withBlockComments } from '../../2-analyse/css-rules'
import { mentions } from '../../syntax/nodes'
import { locationAt } from '../../syntax/parse'
import { variablesOf } from '../../syntax/statements'
import type { ElementNode } from '../../syntax/template'
import { STRING } from '../../syntax/type'
import { invent, use, type Variable } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { ClassNames } from './class-names'
import { planScoping, wordsOf, type ScopePlan } from './reach'
import { scopeSelectors } from './selectors'

export interface Styles {
  /** `$style`, and any named `<style module>`. */
  modules: Map<string, Variable>
  /** The custom properties that replace `v-bind()` in the CSS. */
  variables: { name: string; code: string; line: number }[]
  /** An element's classes, as the CSS Module names them. */
  rename(
    parts: t.Expression[],
    node: ElementNode,
    roots: () => ElementNode[],
    isTop: boolean,
  ): t.Expression[]
}

const extensionOf = ({ lang = 'css' }: SFCStyleBlock): string =>
  lang === 'postcss' ? 'css' : lang === 'stylus' ? 'styl' : lang

/** A build leaves out a CSS Module whose classes nothing reads, and with it the rules that are global. */
export function keepUnreadModule({ program, sheets }: Source): void {
  const sheet = sheets.find(({ path }) => path.includes('.module.'))
  const declaration =
    sheet &&
    program.body
      .filter((node) => t.isImportDeclaration(node))
      .find((node) => node.source.value.endsWith(sheet.path.split('/').at(-1)!))
  if (
    !declaration ||
    program.body.some((node) => node !== declaration && mentions(node, variablesOf(declaration)[0]))
  )
    return
  declaration.specifiers = []
  if (!sheet.text.includes(':global(')) return
  declaration.source = t.stringLiteral(declaration.source.value.replace('.module.', '.scoped.'))
  sheet.path = sheet.path.replace('.module.', '.scoped.')
  sheet.text = sheet.text.replace(/:global\(((?:[^()]|\([^()]*\))*)\)/g, '$1')
}

/** A scoped sheet is read as if it were written in the component, unless its relative paths would break. */
function sheetToTakeIn(specifier: string, { project, path }: Source): string | undefined {
  const file = project.resolve(specifier, path)
  const hasRelativePaths = /(@(import|use|forward)\s+|url\(\s*)(?!\s|['"]?([@/#]|\w+:))/.test(
    project.files[file ?? ''] ?? '',
  )
  return /^\.\/[^/]+$/.test(specifier) || !hasRelativePaths ? file : undefined
}

export function readStyles(
  component: Component,
  sfc: SFCDescriptor,
  elements: ElementNode[],
): Styles {
  const { source } = component
  const modules = new Map<string, Variable>()
  const variables: Styles['variables'] = []
  const names = new ClassNames()
  let plan: ScopePlan | undefined
  const sheet = invent('styles', {
    fallback: 'classes',
    type: { kinds: ['object'], element: STRING },
  })

  function addImport(specifier: string, line: number, variable?: Variable): void {
    const declaration = t.importDeclaration(
      variable ? [t.importDefaultSpecifier(use(variable))] : [],
      t.stringLiteral(specifier),
    )
    source.program.body.splice(
      source.program.body.findLastIndex((node) => t.isImportDeclaration(node)) + 1,
      0,
      at(declaration, { loc: locationAt(line) }),
    )
  }

  for (const given of sfc.styles) {
    const { line } = given.loc.start
    const file = given.scoped && given.src ? sheetToTakeIn(given.src, source) : undefined
    if (given.src && !file) {
      if (given.scoped || given.module)
        source.manual(
          line,
          'This stylesheet is no longer scoped: make it a CSS Module.',
          'styling',
          'scoped',
        )
      addImport(given.src, line)
      continue
    }
    const block = file
      ? {
          ...given,
          content: source.project.files[file]!,
          lang: given.lang ?? file.split('.').at(-1),
        }
      : given
    let css = block.content.replace(
      /v-bind\(\s*(?:'([^']+)'|"([^"]+)"|([^)]+?))\s*\)/g,
      (_, ...groups: string[]) => {
        const code = groups[0] ?? groups[1] ?? groups[2]!
        const name = `--${wordsOf(code).join('-')}`
        if (!variables.some((known) => known.name === name)) variables.push({ name, code, line })
        return `var(${name})`
      },
    )
    let isModule = Boolean(block.module)
    // A CSS Module's classes are its own already.
    if (block.scoped && block.module) {
      if (/^[a-z*][^{;]*\{/m.test(css))
        source.manual(
          line,
          'A rule for a bare tag is no longer scoped in this CSS Module: give it a class.',
          'styling',
          'scoped',
        )
    } else if (block.scoped) {
      try {
        if (/^(sass|styl)/.test(block.lang ?? '')) throw new Error('It has no braces.')
        const scoping = scopeSelectors(
          extensionOf(block) === 'css' ? css : withBlockComments(css),
          (plan ??= planScoping(component, elements)),
        )
        names.add(scoping, sheet)
        css = scoping.css
        isModule = true
        source.explain(
          line,
          'Scoped styles are a CSS Module, which gives each class a name of its own: a stylesheet that was not given no longer matches it.',
          'styling',
          'scoped',
        )
      } catch {
        source.manual(
          line,
          'These styles could not be read, so they are no longer scoped: make them a CSS Module.',
          'styling',
          'scoped',
        )
      }
    }

    const ending = `${isModule ? '.module' : ''}.${extensionOf(block)}`
    const path =
      withoutExtension(source.path) +
      (source.project.has(withoutExtension(source.path) + ending) ? '.styles' : '') +
      ending
    if (block.module) modules.set(block.module === true ? '$style' : block.module, sheet)
    const known = source.sheets.find((other) => other.path === path)
    const text = `${css.replace(/^[ \t]*\n/, '').trimEnd()}\n`
    if (known) known.text += `\n${text}`
    else {
      if (isModule && source.sheets.some((other) => other.path.includes('.module.')))
        source.manual(line, 'Join this component’s CSS Modules into one file.', 'styling', 'scoped')
      source.sheets.push({ path, text, line: line + (/^[ \t]*\n/.test(css) ? 1 : 0) })
      addImport(`./${stemOf(path)}.${extensionOf(block)}`, line, isModule ? sheet : undefined)
    }
  }
  return { modules, variables, rename: (...args) => names.rename(...args) }
}
