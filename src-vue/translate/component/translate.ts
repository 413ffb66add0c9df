import * as t from '@babel/types'
import type { SFCDescriptor } from '@vue/compiler-sfc'
import { finishModule, translateHooks } from '../module/module'
import { componentName } from '../project/project'
import { readScript, readSfc } from '../project/sfc'
import type { Source } from '../project/source'
import { routerReader } from '../router/router'
import { readDeclarations } from '../script/declarations'
import { liftHookCalls } from '../script/lift'
import { lowerUnit } from '../script/lower'
import { variablesOf } from '../script/plain-variables'
import { reach } from '../script/reach'
import type { Survey } from '../script/unit'
import { Unit } from '../script/unit'
import { unwrap } from '../script/unwrap'
import { injectionReader, readProvisions } from '../sharing/context'
import { hookReader, passHookArguments } from '../sharing/hook-calls'
import { storeReader, wrapInProvider } from '../store/consumer'
import { statement } from '../syntax/code'
import { isHookName } from '../syntax/names'
import { isCall } from '../syntax/nodes'
import { locationAt, parseProgram } from '../syntax/parse'
import { invent, use, variableOf } from '../syntax/variable'
import { at, findAll } from '../syntax/walk'
import { adaptEventObjects } from '../template/event-types'
import { markTemplateRefs, noteRefUses } from '../template/refs'
import { translateTemplate } from '../template/template'
import { settleValues } from '../template/values'
import { Component } from './component'
import { contracts } from './contract'
import { exposeToParent } from './expose'
import { readComponentOptions, readMacros } from './macros'
import { optionsOf, readOptions } from './options'
import { declareParameters, inferCallbackTypes } from './parameters'
import { settleProps } from './props'

const belongsToModule = (node: t.Statement): boolean =>
  t.isImportDeclaration(node) ||
  t.isExportDeclaration(node) ||
  t.isTypeScript(node) ||
  (t.isFunctionDeclaration(node) && isHookName(node.id?.name))

/** Reads a component as far as its props, emits and models, whichever API it is written in. */
function openComponent(source: Source): { component: Component; sfc: SFCDescriptor } {
  const sfc = readSfc(source.path, source.project.files[source.path]!)
  const { script, scriptSetup } = sfc
  source.isTyped = [script, scriptSetup].some((block) => block?.lang?.startsWith('ts'))
  source.isChanged = true
  const name = componentName(source.path)
  const setup = readScript(scriptSetup)
  const plain = readScript(script)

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
  settleProps(component)
  return { component, sfc }
}

/** Whether one run of its code can call more than one callback, or call one outside an event. */
function emitsInBursts({ unit, signature }: Component, { tree }: Survey): boolean {
  const callbacks = new Set(
    signature
      .all()
      .filter(
        ({ kind, variable, vueName }) =>
          kind === 'event' ||
          (kind === 'attribute' && vueName.startsWith('on')) ||
          (variable.writer && signature.find('event', `update:${vueName}`)),
      )
      .map(({ variable }) => variable),
  )
  const isEmit = (node: t.Node) =>
    callbacks.has(
      variableOf(
        isCall(node)
          ? node.callee
          : t.isAssignmentExpression(node)
            ? node.left
            : t.isUpdateExpression(node)
              ? node.argument
              : undefined,
      )!,
    )
  if (callbacks.size === 0) return false
  const repeats = (node: t.Node) =>
    tree
      .lineage(node)
      .some(
        (next) =>
          next !== unit.node &&
          (t.isLoop(next) ||
            (t.isFunction(next) && isCall(tree.parent(next)) && !findAll(next, t.isJSX).length)),
      )
  return findAll(unit.block, t.isFunction).some((routine) => {
    const emits = reach(routine, tree, 'now').filter(isEmit)
    return emits.some(
      (first) =>
        repeats(first) ||
        emits.some(
          (second) =>
            first !== second &&
            (tree.functionAround(first) !== tree.functionAround(second) ||
              tree.canFollow(first, second)),
        ),
    )
  })
}

export function translateComponent(source: Source): Component {
  const { component, sfc } = openComponent(source)
  const { unit, signature } = component
  translateHooks(source)
  readDeclarations(unit, [
    storeReader(unit),
    routerReader(unit),
    injectionReader(unit),
    hookReader(unit),
  ])
  markTemplateRefs(component, sfc)
  unwrap(unit.block, 'script')
  for (const entry of signature.all()) entry.initial &&= unwrap(entry.initial, 'script')
  passHookArguments(unit)
  exposeToParent(component)

  const withContexts = readProvisions(unit)
  const markup = withContexts(translateTemplate(component, sfc))
  unit.body.push(at(t.returnStatement(markup), markup))
  const survey = unit.survey()
  settleValues(unit, survey)
  inferCallbackTypes(component, survey)
  noteRefUses(component, survey)
  adaptEventObjects(unit, survey)
  const isBursty = emitsInBursts(component, survey)

  lowerUnit(unit)
  declareParameters(component)
  if (component.isApp) wrapInProvider(unit)
  finishModule(source)

  const byName = <T>(
    kind: 'prop' | 'event' | 'slot',
    describe: (entry: ReturnType<typeof signature.all>[number]) => T,
  ) => Object.fromEntries(signature.all(kind).map((entry) => [entry.vueName, describe(entry)]))
  contracts.set(source.project.facts, source.path, {
    props: byName('prop', ({ name, isBoolean = false }) => ({ name, isBoolean })),
    events: byName('event', ({ name }) => name),
    slots: byName('slot', ({ name, isScoped = false, isInline = false }) => ({
      name,
      isScoped,
      isInline,
    })),
    changes: [...signature.changes],
    emitsInBursts: isBursty,
    watches: unit.effects.some(({ kind }) => kind === 'watch'),
    handle: component.handle,
  })
  return component
}
