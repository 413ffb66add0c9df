import * as t from '@babel/types'
import type { SFCDescriptor } from '@vue/compiler-sfc'
import { statement } from '../../syntax/code'
import { isHookName } from '../../syntax/names'
import { locationAt, parseProgram } from '../../syntax/parse'
import { unexported, variablesOf } from '../../syntax/statements'
import { invent, use, variableOf } from '../../syntax/variable'
import { at } from '../../syntax/walk'
import { nameComposables } from '../composable-names'
import { liftHookCalls } from '../lift-hooks'
import { optionsOf } from '../options/option-readers'
import { readOptions } from '../options/options'
import { componentName } from '../project/project'
import { readScript, readSfc } from '../project/sfc'
import type { Source } from '../project/source'
import { spellOutRefSugar } from '../ref-sugar'
import { Unit } from '../unit'
import { Component } from './component'
import { readComponentOptions, readMacros } from './macros'

const belongsToModule = (node: t.Statement): boolean =>
  t.isImportDeclaration(node) ||
  t.isExportDeclaration(node) ||
  t.isTypeScript(node) ||
  (t.isFunctionDeclaration(node) && isHookName(node.id?.name))

/** Reads a component as far as its props, emits and models, whichever API it is written in. */
export function openComponent(source: Source): { component: Component; sfc: SFCDescriptor } {
  const sfc = readSfc(source.path, source.project.files[source.path]!)
  const { script, scriptSetup } = sfc
  source.isTyped = [script, scriptSetup].some((block) => block?.lang?.startsWith('ts'))
  source.isChanged = true
  const name = componentName(source.path)
  const setup = readScript(scriptSetup)
  const plain = readScript(script)

  // JavaScript has nothing to write an enum as.
  if ([...setup, ...plain].some((next) => t.isTSEnumDeclaration(unexported(next))))
    source.outputPath = source.outputPath.replace(/\.jsx$/, '.tsx')
  const self = invent(name, { fallback: `${name}View` })
  const node = t.functionDeclaration(
    null,
    [],
    t.blockStatement(setup.filter((next) => !belongsToModule(next))),
  )
  node.loc = locationAt((scriptSetup ?? script ?? sfc.template)?.loc.start.line ?? 1)
  const generic = scriptSetup?.attrs.generic
  if (typeof generic === 'string')
    node.typeParameters = (
      parseProgram(`function f<${generic}>() {}`, node.loc.start.line)
        .body[0] as t.FunctionDeclaration
    ).typeParameters
  const exported = plain.find((next) => t.isExportDefaultDeclaration(next))
  const own = at(t.exportDefaultDeclaration(node), node)
  source.load([...plain, ...setup.filter(belongsToModule), own])

  nameComposables(source)
  spellOutRefSugar(source)
  source.prepare()
  source.program.body = source.program.body.filter((next) => next !== exported)
  node.id = use(self)

  const component = new Component(new Unit(source, node), name)
  const { unit, scope } = component
  if (scriptSetup) {
    const declarations = source.program.body.map((next) =>
      t.isExportNamedDeclaration(next) ? next.declaration : next,
    )
    for (const next of [...declarations, ...unit.body]) {
      const variables = t.isTSEnumDeclaration(next)
        ? [variableOf(next.id)!]
        : next
          ? variablesOf(next)
          : []
      for (const variable of variables) scope.set(variable.name, variable)
    }
  }
  const options = exported && optionsOf(exported.declaration)
  if (options && scriptSetup && options.properties.length <= 2)
    readComponentOptions(component, options)
  else if (options) unit.body = [...unit.body, ...readOptions(component, options)]
  else if (exported) {
    source.manual(
      exported,
      'Only a component written as an options object, or with `<script setup>`, is translated.',
      'class-components',
      'defineComponent',
    )
    if (t.isExpression(exported.declaration))
      unit.hoist(at(statement`const ${invent('original')} = ${exported.declaration}`, exported))
  }
  for (const block of [script, scriptSetup, sfc.template, ...sfc.styles]) {
    if (block?.src && block.type !== 'style')
      source.manual(
        block.loc.start.line,
        `Move \`${block.src}\` into this file, and translate it again.`,
      )
  }
  for (const block of sfc.customBlocks)
    source.manual(
      block.loc.start.line,
      `React has no custom blocks, so \`<${block.type}>\` is left out.`,
    )

  liftHookCalls(unit)
  readMacros(component)

  return { component, sfc }
}
