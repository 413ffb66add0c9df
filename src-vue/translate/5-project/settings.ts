// The files around the code: the page, and the settings of TypeScript and ESLint.
import { withoutExtension } from '../1-read/project/paths'
import type { Project } from '../1-read/project/project'

/** Vue's own settings, and those that are written afresh. */
export const isOldSetting = (path: string, text: string): boolean =>
  /^(tsconfig(\.\w+)?\.json|jsconfig\.json|(vue|babel|vitest|jest|eslint|nuxt)\.config\.\w+|package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/.test(
    path,
  ) ||
  (path.endsWith('.d.ts') && /['"](\*\.vue|vue|vue-router|@vue\/[\w-]+)['"]/.test(text))

export function translatePage(project: Project, main: string | undefined, title: string): string {
  const own = project.files['index.html']
  const entry = main ? `<script type="module" src="/${main}"></script>` : ''
  if (own) return withNewEntry(own, project, main)
  const template =
    project.files['public/index.html'] ??
    '<!doctype html>\n<html>\n  <body>\n    <div id="app"></div>\n  </body>\n</html>\n'
  return template
    .replace(/<%=\s*BASE_URL\s*%>/g, '/')
    .replace(/<%=\s*(?:process\.env\.)?(VUE_APP_\w+)\s*%>/g, '%$1%')
    .replace(/<%=[^%]*%>/g, () => title)
    .replace(/([ \t]*)<\/body>/, `$1  ${entry}\n$1</body>`)
}

/** A page whose script tag names the main file as it is called now. */
export function withNewEntry(page: string, project: Project, main: string | undefined): string {
  if (!project.main || !main) return page
  return page.replace(
    new RegExp(`(src=["'][./]*)${withoutExtension(project.main)}(\\.\\w+)?`),
    `$1${main}`,
  )
}

export function tsconfigFor(project: Project, isTyped: boolean): string {
  const aliases = project.viteConfig ? [...project.aliases] : [['@', 'src']]
  const paths = Object.fromEntries(
    aliases.map(([prefix, folder]) => [`${prefix}/*`, [`./${folder}/*`]]),
  )
  const checks = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    types: ['vite/client'],
  }
  const compilerOptions = {
    target: 'ES2022',
    lib: ['ESNext', 'DOM', 'DOM.Iterable'],
    module: 'ESNext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    ...(isTyped && checks),
    ...(aliases.length > 0 && { paths }),
  }
  const declarations = project.paths.filter(
    (path) => /^[^/]+\.d\.ts$/.test(path) && !isOldSetting(path, project.files[path]!),
  )
  return `${JSON.stringify({ compilerOptions, include: [project.home.replace(/\/$/, '') || '.', ...declarations] }, null, 2)}\n`
}

export const eslintConfigFor = (isTyped: boolean): string => `import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
${isTyped ? `import ts from 'typescript-eslint'\n` : ''}
export default defineConfig(globalIgnores(['dist', 'public']), {
  files: ['**/*.{js,jsx${isTyped ? ',ts,tsx' : ''}}'],
  extends: [js.configs.recommended, ${isTyped ? 'ts.configs.recommended, ' : ''}reactHooks.configs.flat.recommended],
  languageOptions: { globals: { ...globals.browser, ...globals.node }, parserOptions: { ecmaFeatures: { jsx: true } } },
  ${isTyped ? '' : `// ESLint does not count a tag as a use of its component.\nrules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^[A-Z]', argsIgnorePattern: '^[A-Z_]' }] },`}
})
`

/** Tailwind's and UnoCSS's settings list the files to look in. */
export const withJsxGlobs = (text: string): string =>
  text
    .replace(
      /\{([\w,\s]*\bvue\b[\w,\s]*)\}/g,
      (_, list: string) =>
        `{${[...new Set([...list.split(/\s*,\s*/).filter((name) => name !== 'vue'), 'jsx', 'tsx'])].join(',')}}`,
    )
    .replace(/\*\.vue\b/g, '*.{jsx,tsx}')
