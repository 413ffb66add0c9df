import * as t from '@babel/types'
import type { SFCDescriptor, SFCStyleBlock } from '@vue/compiler-sfc'
import type { Component } from '../../1-read/component/component'
import { stemOf, withoutExtension } from '../../1-read/project/paths'
import { textOf } from '../../syntax/nodes'
import { locationAt } from '../../syntax/parse'
import { boundName, isDirective, textOfDirective, type ElementNode } from '../../syntax/template'
import { STRING } from '../../syntax/type'
import { invent, use, type Variable } from '../../syntax/variable'
import { at, findAll } from '../../syntax/walk'
import { ClassNames } from './class-names'
import { scopeSelectors } from './selectors'

export interface Styles {
  /** `$style`, and any named `<style module>`. */
  modules: Map<string, Variable>
  /** The custom properties that replace `v-bind()` in the CSS. */
  variables: { name: string; code: string; line: number }[]
  /** An element's classes, as the CSS Module names them. */
  rename(parts: t.Expression[], node: ElementNode): t.Expression[]
}

const wordsOf = (text: string): string[] => text.match(/[\w-]+/g) ?? []
const extensionOf = ({ lang = 'css' }: SFCStyleBlock): string =>
  lang === 'postcss' ? 'css' : lang === 'stylus' ? 'styl' : lang

/** PostCSS reads most Sass, but not its line comments. */
const withBlockComments = (css: string): string =>
  css.replace(/(^|[;{}]|\s)\/\/(?![^\n]*\*\/)([^\n]*)/gm, '$1/*$2 */')

/** Whether a class is set only by name in this template, so that the module's name can take its place. */
function localTest(
  { source, unit }: Component,
  sfc: SFCDescriptor,
  elements: ElementNode[],
): (name: string) => boolean {
  const written = elements
    .flatMap(({ props }) => props.filter((prop) => boundName(prop) === 'class'))
    .map((prop) => (isDirective(prop) ? textOfDirective(prop) : (prop.value?.content ?? '')))
  const inTemplate = new Set(written.flatMap(wordsOf))
  const isComputed = elements.some(({ props }) =>
    props.some((prop) => boundName(prop) === 'class' && isDirective(prop)),
  )
  const inScript = new Set(
    findAll(unit.block, () => true).flatMap((node) => {
      const text =
        textOf(node) ??
        (isComputed &&
        t.isObjectProperty(node) &&
        t.isIdentifier(node.key) &&
        !t.isLiteral(node.value)
          ? node.key.name
          : '')
      return isComputed || text.includes('.') ? wordsOf(text) : []
    }),
  )
  const shared = [
    ...sfc.styles.filter(({ scoped, module }) => !scoped && !module).map(({ content }) => content),
    source.project.globalCss(),
  ].join('\n')
  const inShared = new Set(shared.match(/(?<=\.)[\w-]+/g))
  const literal = new Set(
    written.flatMap((text) => text.match(/(?<=^|[\s'"`{,])[\w-]+(?=$|[\s'"`:,}])/g) ?? []),
  )
  return (name) =>
    inTemplate.has(name) && literal.has(name) && !inScript.has(name) && !inShared.has(name)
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
  const isLocal = sfc.styles.some(({ scoped }) => scoped)
    ? localTest(component, sfc, elements)
    : () => false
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

  for (const block of sfc.styles) {
    const { line } = block.loc.start
    if (block.src) {
      if (block.scoped || block.module)
        source.manual(
          line,
          'This stylesheet is no longer scoped: make it a CSS Module.',
          'styling',
          'scoped',
        )
      addImport(block.src, line)
      continue
    }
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
    if (block.scoped) {
      try {
        if (/^(sass|styl)/.test(block.lang ?? '')) throw new Error('It has no braces.')
        const scoping = scopeSelectors(
          extensionOf(block) === 'css' ? css : withBlockComments(css),
          isLocal,
        )
        names.add(scoping, sheet)
        css = scoping.css
        isModule = true
        source.explain(
          line,
          'Scoped styles are a CSS Module, which gives each class a name of its own.',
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
  return { modules, variables, rename: (parts, node) => names.rename(parts, node) }
}
