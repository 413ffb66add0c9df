// Before: translated code among a Vue project's settings.
// After: a React project that installs, runs and builds.
import * as t from '@babel/types'
import { isScript, isTest } from '../1-read/project/paths'
import { Project } from '../1-read/project/project'
import { renamedScripts } from '../3-transform/module/imports'
import { isMadeForVue } from '../3-transform/module/packages'
import { formatCode } from '../4-print/print'
import type { Files, Note, Translation } from '../result'
import { majorOf, translateManifest, type Manifest } from './manifest'
import { portingGuide } from './porting'
import { eslintConfigFor, translatePage, tsconfigFor, withJsxGlobs, withNewEntry } from './settings'
import { dropStylesOfVuePackages } from './stylesheets'
import { viteConfigFor } from './vite-config'

const UI_KITS =
  /^(element-(plus|ui)|vuetify|quasar|naive-ui|vant|ant-design-vue|primevue|bootstrap-vue(-next)?|buefy|@arco-design\/web-vue|tdesign-vue-next|@ionic\/vue|@nuxt\/ui|vuestic-ui)$/

/** The tests that need Vue, or that import something which does. */
export function testsOfVue(files: Files): string[] {
  const project = new Project(files, [], 'ts')
  const needsVue = (path: string) =>
    path.endsWith('.vue') ||
    project
      .outline(path)
      .some(
        (node) =>
          t.isImportDeclaration(node) &&
          !project.isLocal(node.source.value) &&
          isMadeForVue(node.source.value),
      )
  const tests = project.paths.filter((path) => isScript(path) && isTest(path))
  const inApp = tests.length > 0 && project.main ? project.importedFrom(project.main) : new Set()
  return tests.filter((path) => !inApp.has(path) && [...project.importedFrom(path)].some(needsVue))
}

/** What the translator does not cover, to be said once and first. */
function limitsOf({ dependencies, devDependencies }: Manifest): Note[] {
  const packages = { ...dependencies, ...devDependencies }
  const messages = [
    packages.nuxt &&
      'Nuxt is not translated: its pages, server code and modules need a React framework. The components and composables are translated as plain Vue.',
    majorOf(packages.vue) === 2 &&
      'Vue 2 is not translated: move the app to Vue 3 first. What the two have in common is translated.',
    ...Object.keys(packages)
      .filter((name) => UI_KITS.test(name))
      .map(
        (name) =>
          `\`${name}\` is not translated: each of its components is a labelled placeholder until you choose a React library.`,
      ),
  ]
  return messages.flatMap((message) =>
    message
      ? { file: 'package.json', line: 1, kind: 'manual', message, lesson: 'component-libraries' }
      : [],
  )
}

export async function completeProject(
  result: Translation,
  project: Project,
  manifest: Manifest,
  testsLeftOut: string[],
): Promise<void> {
  const { files } = result
  const isTyped = Object.keys(files).some(
    (path) => /\.tsx?$/.test(path) && !/\.(d|config)\.ts$/.test(path),
  )
  const main = project.main && (renamedScripts.get(project.facts, project.main) ?? project.main)
  files['index.html'] = translatePage(project, main, manifest.name ?? '')
  for (const path of Object.keys(files).filter(
    (next) => next.endsWith('.html') && next !== 'index.html',
  ))
    files[path] = withNewEntry(files[path]!, project, main)
  dropStylesOfVuePackages(result)
  if (!project.has('index.html')) delete files['public/index.html']
  if (!project.viteConfig) files['vite.config.mjs'] = await formatCode(viteConfigFor(project))
  for (const path of Object.keys(files))
    if (/^(tailwind|uno|windi)\.config\./.test(path)) files[path] = withJsxGlobs(files[path]!)
  files[isTyped ? 'tsconfig.json' : 'jsconfig.json'] = tsconfigFor(project, isTyped)
  files['package.json'] = translateManifest(manifest, files, project.libraries, isTyped)
  files['eslint.config.mjs'] = await formatCode(eslintConfigFor(isTyped))
  files['.gitignore'] ??= 'node_modules\ndist\n*.local\n'

  result.notes.unshift(...limitsOf(manifest))
  for (const file of testsLeftOut)
    result.notes.push({
      file,
      line: 1,
      kind: 'explained',
      message: 'This test was written for Vue, so it is left out.',
      lesson: 'testing',
    })
  files['PORTING.md'] = portingGuide(result.notes, testsLeftOut)
}
