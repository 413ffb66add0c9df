import { generate } from '@babel/generator'
import * as t from '@babel/types'
import type { Component } from '../../1-read/component/component'
import { usages } from '../../1-read/component/contract'
import { relativePath, withoutExtension } from '../../1-read/project/paths'
import type { Project } from '../../1-read/project/project'
import { Source } from '../../1-read/project/source'
import { pathOfStore } from '../../3-transform/redux/contract'
import { hasStores } from '../../3-transform/redux/provider'
import { formatCode, print } from '../../4-print/print'
import type { Files, SampleApp } from '../../result'
import { property, statement } from '../../syntax/code'
import { mentions, variablesIn } from '../../syntax/nodes'
import { variablesOf } from '../../syntax/statements'
import { Tree } from '../../syntax/tree'
import { walk } from '../../syntax/walk'
import { translateComponent } from '../component'
import { isCode, openProject } from '../files'
import { translateAll } from '../rounds'
import { reactApp, vueApp, type Plan } from './apps'
import { hintsFor } from './hints'
import { sampleOf } from './values'

/** The component that no other uses. Of several, the one that imports most. */
function rootOf(project: Project): string | undefined {
  const importCount = (path: string) =>
    project
      .outline(path)
      .filter((node) => t.isImportDeclaration(node) && node.source.value.endsWith('.vue')).length
  const components = project.paths.filter((path) => path.endsWith('.vue'))
  const imported = new Set(
    project.paths.flatMap((path) =>
      project
        .outline(path)
        .flatMap((node) =>
          t.isImportDeclaration(node) ? (project.resolve(node.source.value, path) ?? []) : [],
        )
        .filter((target) => target !== path),
    ),
  )
  const unused = components.filter((path) => !imported.has(path))
  return (unused.length > 0 ? unused : components).sort(
    (a, b) => importCount(b) - importCount(a),
  )[0]
}

/** The component as it is translated when a parent binds it. Nothing, if it does not parse. */
function analyse(project: Project, path: string): Component | undefined {
  usages.add(project.facts, path, 'parent')
  if (!(translateAll(project, project.paths.filter(isCode)).get(path) instanceof Source))
    return undefined
  return translateComponent(new Source(project, path))
}

function planFor({ signature, source, unit, name }: Component, appPath: string): Plan {
  const tree = new Tree(unit.block)
  const callbackOf = (prop: string) => signature.find('event', `update:${prop}`)?.name
  const props = signature
    .all('prop')
    .filter(({ vueName, initial, isRequired }) => isRequired || !initial || callbackOf(vueName))
  return {
    component: name,
    vueSpecifier: relativePath(appPath, source.path),
    reactSpecifier: relativePath(appPath, withoutExtension(source.path)),
    props: props.map(({ vueName, name, type, scope, example, initial, variable }) => {
      const given =
        example ??
        (initial && variablesIn(initial).length === 0 && !t.isNullLiteral(initial)
          ? initial
          : undefined)
      const value = given
        ? generate(given, { concise: true }).code
        : sampleOf(type, vueName, scope ?? source, hintsFor(variable, tree))
      const callback = callbackOf(vueName)
      return {
        vueName,
        name,
        value,
        callback,
        isModel: callback !== undefined && !signature.changes.has(vueName),
      }
    }),
    events: signature
      .all('event')
      .filter(({ vueName }) => !props.some((prop) => vueName === `update:${prop.vueName}`)),
    slots: signature
      .all('slot')
      .map(({ vueName, name, isScoped = false }) => ({ vueName, name, isScoped })),
  }
}

/** Leaves the function's signature, and the declarations that it needs. */
async function starterFor(component: Component): Promise<string> {
  const { source, unit } = component
  const { program } = source
  unit.body = [t.addComment(statement`return null`, 'leading', ' Port the component here.', true)]
  const [pattern] = unit.node.params
  if (t.isObjectPattern(pattern)) {
    const unused = component.signature.all().filter(({ variable }) => !mentions(pattern, variable))
    pattern.properties.push(...unused.map(({ name, variable }) => property(name, variable)))
  }
  const needed = new Set<string>()
  const kept = new Set(
    program.body.filter((node) => t.isExportDefaultDeclaration(node)) as t.Statement[],
  )
  const namesOf = (node: t.Statement): string[] => {
    const inner = t.isExportNamedDeclaration(node) ? node.declaration : node
    return inner && 'id' in inner && t.isIdentifier(inner.id)
      ? [inner.id.name]
      : inner
        ? variablesOf(inner).map(({ name }) => name)
        : []
  }
  for (const node of kept) {
    walk(node, (next) => void (t.isIdentifier(next) && needed.add(next.name)))
    for (const other of program.body)
      if (!t.isImportDeclaration(other) && namesOf(other).some((name) => needed.has(name)))
        kept.add(other)
  }
  program.body = program.body.filter((node) => {
    if (t.isImportDeclaration(node))
      node.specifiers = node.specifiers.filter(({ local }) => needed.has(local.name))
    return t.isImportDeclaration(node) ? node.specifiers.length > 0 : kept.has(node)
  })
  source.notes.length = 0
  return (await print(source)).text
}

export async function makeSampleApp(files: Files): Promise<SampleApp | undefined> {
  let project = openProject(files)
  if (project.main) return undefined
  const appPath = `${project.home}App.vue`
  const moved: Files = {}
  let root = rootOf(project)
  if (project.has(appPath)) {
    if (
      !analyse(project, appPath)
        ?.signature.all('prop')
        .some(({ isRequired }) => isRequired)
    )
      return undefined
    root = project.freePath(`${project.home}Root.vue`, `${project.home}AppRoot.vue`)
    moved[root] = files[appPath]!
    project = openProject({
      ...Object.fromEntries(Object.entries(files).filter(([path]) => path !== appPath)),
      ...moved,
    })
  }
  const component = root ? analyse(project, root) : undefined
  if (!root || !component) return undefined

  const plan = planFor(component, appPath)
  const store = hasStores(project)
    ? relativePath(appPath, withoutExtension(pathOfStore(project)))
    : undefined
  const formatted = await Promise.all(
    plan.props.map(async ({ value }) =>
      (await formatCode(`x = ${value}`)).replace(/^x =\s*/, '').trimEnd(),
    ),
  )
  return {
    root,
    vue: {
      ...moved,
      [appPath]: vueApp({
        ...plan,
        props: plan.props.map((prop, index) => ({ ...prop, value: formatted[index]! })),
      }),
    },
    react: { [appPath.replace(/vue$/, 'tsx')]: await formatCode(reactApp(plan, store)) },
    starter: { [component.source.outputPath]: await starterFor(component) },
  }
}
