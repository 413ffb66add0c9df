// Builds lib/: the `tandem` command, and the `tasks` and `translate` libraries with their types.
import { generateDtsBundle } from 'dts-bundle-generator'
import { defineConfig, type Plugin, type RolldownOptions } from 'rolldown'

function types(filePath: string, fileName: string): Plugin {
  return {
    name: 'types',
    generateBundle() {
      const entry = { filePath, output: { noBanner: true, exportReferencedTypes: false } }
      const [source = ''] = generateDtsBundle([entry], { preferredConfigPath: 'tsconfig.json' })
      this.emitFile({ type: 'asset', fileName, source })
    },
  }
}

function library(name: string, input: string): RolldownOptions {
  return {
    input,
    platform: 'browser',
    plugins: [types(input, `${name}.d.ts`)],
    checks: { bundlerTimings: false },
    output: { file: `lib/${name}.js` },
  }
}

export default defineConfig([
  library('tasks', 'shared/tasks/index.ts'),
  {
    ...library('translate', 'src-vue/translate/index.ts'),
    // Babel reads its flags from here, and a browser has no `process`.
    transform: { define: { 'process.env': '{}' } },
  },
  {
    input: 'tooling/cli/tandem.ts',
    platform: 'node',
    external: ['open', 'sirv', /translate\/index\.ts$/],
    output: {
      file: 'lib/tandem.js',
      paths: (id) => (id.endsWith('translate/index.ts') ? './translate.js' : id),
    },
  },
])
