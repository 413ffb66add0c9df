// Before: the Vue project's package.json.
// After: the same, with React's packages and scripts in place of Vue's.
import { isScript } from '../1-read/project/paths'
import type { Library } from '../3-transform/library'
import { isMadeForVue, packageOf } from '../3-transform/module/packages'
import type { Files } from '../result'

export interface Manifest {
  name?: string
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  [field: string]: unknown
}

/** Nothing, unless the files are a Vue project with its package.json at the top. */
export function manifestOf(files: Files): Manifest | undefined {
  try {
    const manifest = JSON.parse(files['package.json']?.replace(/^\uFEFF/, '') ?? '') as Manifest
    const packages = { ...manifest.dependencies, ...manifest.devDependencies }
    return packages.vue || packages.nuxt ? manifest : undefined
  } catch {
    return undefined
  }
}

export const majorOf = (range: string | undefined): number =>
  Number(/\d+/.exec(range ?? '')?.[0] ?? NaN)

const CORE = { clsx: '^2.1.1', immer: '^11.0.0' }

/** The lint set-up is written afresh, and git hooks would run the old one. */
const REPLACED =
  /eslint|oxlint|stylelint|^(babel-|@babel\/|core-js$|webpack|npm-run-all|husky|lint-staged|simple-git-hooks|@tsconfig\/)|-loader$/

/** These hold TypeScript to an old version, so the project would not install. */
const TIED_TO_TYPESCRIPT = /^(ts-jest|tslint|fork-ts-checker.*|typedoc)$/

const packagesImported = (output: Files): Set<string> =>
  new Set(
    Object.entries(output).flatMap(([path, text]) =>
      isScript(path)
        ? [...text.matchAll(/(?:from|import)\s*\(?\s*['"]([^'".][^'"]*)['"]/g)].map(([, name]) =>
            packageOf(name!),
          )
        : [],
    ),
  )

/** The author's Vite stays if React's plugin has a release for it, as their other plugins were chosen to fit. */
function buildTools(range: string | undefined): Record<string, string> {
  const major = majorOf(range)
  if (!(major >= 4)) return { vite: '^8.0.0', '@vitejs/plugin-react': '^6.0.0' }
  return {
    vite: major === 4 ? '^4.5.0' : range!,
    '@vitejs/plugin-react': major >= 8 ? '^6.0.0' : major === 7 ? '^5.1.0' : '^4.7.0',
  }
}

export function translateManifest(
  manifest: Manifest,
  output: Files,
  libraries: Library[],
  isTyped: boolean,
): string {
  const imported = packagesImported(output)
  const kept = (packages: Record<string, string> = {}) =>
    Object.entries(packages).filter(
      ([name]) =>
        !isMadeForVue(name) &&
        !TIED_TO_TYPESCRIPT.test(name) &&
        (!REPLACED.test(name) || imported.has(name)),
    )
  const old = { ...manifest.dependencies, ...manifest.devDependencies }
  const offered = [
    CORE,
    ...libraries.map((library) => ({ ...library.dependencies, ...library.dependenciesFor?.(old) })),
  ].flatMap((packages) => Object.entries(packages))
  const types = isTyped
    ? {
        '@types/react': '^19.3.0',
        '@types/react-dom': '^19.3.0',
        typescript: majorOf(old.typescript) >= 6 ? old.typescript! : '~5.9.3',
        'typescript-eslint': '^8.60.0',
      }
    : {}
  const sass =
    old['node-sass'] ||
    (!old.sass &&
      !old['sass-embedded'] &&
      Object.keys(output).some((path) => /\.s[ac]ss$/.test(path)))
      ? { sass: '^1.90.0' }
      : {}
  const less =
    !old.less && Object.keys(output).some((path) => path.endsWith('.less'))
      ? { less: '^4.4.0' }
      : {}
  const tools = {
    ...buildTools(old.vite),
    ...types,
    ...sass,
    ...less,
    ...(imported.has('vite-plugin-svgr') && { 'vite-plugin-svgr': '^4.5.0' }),
    // Newer releases of Vite refuse older types.
    ...(majorOf(old['@types/node']) < 20 && { '@types/node': '^20.19.0' }),
    '@eslint/js': '^9.39.0',
    eslint: '^9.39.0',
    'eslint-plugin-react-hooks': '^7.0.0',
    globals: '^16.5.0',
  }
  const sorted = (entries: [string, string][]) =>
    Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b)))

  const stillWorks = ([name, command]: [string, string]) =>
    !/^(prepare|postinstall|serve|start)$|^(build|type-?check|lint)/.test(name) &&
    !/vue|nuxt|eslint|oxlint|run-[ps]\b/.test(command)
  const scripts = {
    ...Object.fromEntries(Object.entries(manifest.scripts ?? {}).filter(stillWorks)),
    dev: 'vite',
    build: 'vite build',
    preview: 'vite preview',
    lint: 'eslint .',
    ...(isTyped && { typecheck: 'tsc' }),
  }
  const rest = Object.entries(manifest).filter(
    ([field]) =>
      !/^(scripts|(dev|peer)?[dD]ependencies|eslintConfig|packageManager|lint-staged|simple-git-hooks|gitHooks|husky|babel|jest)$/.test(
        field,
      ),
  )
  const result = {
    ...Object.fromEntries(rest),
    scripts,
    dependencies: sorted([
      ...kept(manifest.dependencies).filter(([name]) => !(name in tools)),
      ['react', '^19.3.0'],
      ['react-dom', '^19.3.0'],
      ...offered.filter(([name]) => imported.has(name) && !old[name]),
    ]),
    devDependencies: sorted([
      ...kept(manifest.devDependencies).filter(([name]) => name !== 'node-sass'),
      ...Object.entries(tools),
    ]),
  }
  return `${JSON.stringify(result, null, 2)}\n`
}
