import type { Framework } from '../../helpers/framework'

export interface Setup {
  framework: Framework
  /** The folder that `@/` stands for. */
  root: string
  hasJsxInJs: boolean
  hasVueJsx: boolean
  hasTests: boolean
  hasTasks: boolean
  compilerMode?: 'infer' | 'annotation'
}

const JSX_IN_JS = `{
      name: 'jsx-in-js',
      enforce: 'pre',
      transform(code, id) {
        if (!id.endsWith('.js') || id.includes('/node_modules/')) return null
        return transformWithOxc(code, id, { lang: 'jsx', jsx: { importSource: 'FRAMEWORK' } })
      },
    }`

const reactCompiler = (mode: string): string => `{
      name: 'react-compiler',
      enforce: 'pre',
      async transform(source, id) {
        if (!/\\.[jt]sx?$/.test(id) || id.includes('/node_modules/')) return null
        const { code, map } = await transformAsync(source, {
          filename: id,
          sourceMaps: true,
          parserOpts: { plugins: id.endsWith('.ts') ? ['typescript'] : ['typescript', 'jsx'] },
          plugins: [['babel-plugin-react-compiler', { compilationMode: '${mode}' }]],
        })
        return { code, map }
      },
    }`

export const TASKS_FOLDER = 'vendor/tandem'

export function viteConfig({
  framework,
  root,
  hasJsxInJs,
  hasVueJsx,
  hasTests,
  hasTasks,
  compilerMode,
}: Setup): string {
  // Vite's search for dependencies reads the code by settings of its own.
  const scan = [
    ...(hasJsxInJs ? [`moduleTypes: { '.js': 'jsx' }`] : []),
    ...(hasVueJsx ? [`transform: { jsx: { importSource: 'vue' } }`] : []),
  ]
  const lines = [
    `import { fileURLToPath } from 'node:url'`,
    compilerMode && `import { transformAsync } from '@babel/core'`,
    `import ${framework} from '@vitejs/plugin-${framework}'`,
    `import { defineConfig${hasJsxInJs ? ', transformWithOxc' : ''} } from 'vite'`,
    ``,
    `const here = (path) => fileURLToPath(new URL(path, import.meta.url))`,
    ``,
    `export default defineConfig({`,
    `  plugins: [`,
    compilerMode && `    ${reactCompiler(compilerMode)},`,
    hasJsxInJs && `    // Vite looks for JSX only in .jsx and .tsx files.`,
    hasJsxInJs && `    ${JSX_IN_JS.replace('FRAMEWORK', framework)},`,
    `    ${framework}(),`,
    `  ],`,
    `  resolve: {`,
    `    alias: {`,
    `      '@': here('${root}'),`,
    hasTasks && `      'vue-react-tandem/tasks': here('./${TASKS_FOLDER}/tasks/index.ts'),`,
    `    },`,
    framework === 'vue' &&
      `    extensions: ['.vue', '.ts', '.js', '.tsx', '.jsx', '.mjs', '.mts', '.json'],`,
    `  },`,
    hasVueJsx && `  oxc: { jsx: { importSource: 'vue' } },`,
    scan.length > 0 && `  optimizeDeps: { rolldownOptions: { ${scan.join(', ')} } },`,
    hasTests &&
      `  test: { environment: 'jsdom', globals: true, setupFiles: '@testing-library/jest-dom/vitest' },`,
    `})`,
  ]
  return `${lines.filter((line) => typeof line === 'string').join('\n')}\n`
}

export function tsconfig({ framework, root, hasTasks }: Setup): string {
  const tasks = hasTasks ? { 'vue-react-tandem/tasks': [`./${TASKS_FOLDER}/tasks/index.ts`] } : {}
  const compilerOptions = {
    target: 'ES2023',
    module: 'ESNext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    jsxImportSource: framework,
    types: ['vite/client'],
    paths: { '@/*': [`${root}/*`], ...tasks },
    strict: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  }
  return `${JSON.stringify({ compilerOptions }, null, 2)}\n`
}
