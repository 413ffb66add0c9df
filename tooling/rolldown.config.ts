// Builds lib/: the `tandem` command, and the `vue-react-tandem/tasks` library with its types.
import { generateDtsBundle } from 'dts-bundle-generator'
import { defineConfig, type Plugin } from 'rolldown'

const LIBRARY = 'shared/tasks/index.ts'

const types: Plugin = {
  name: 'types',
  generateBundle() {
    const entry = { filePath: LIBRARY, output: { noBanner: true, exportReferencedTypes: false } }
    const [source = ''] = generateDtsBundle([entry], { preferredConfigPath: 'tsconfig.json' })
    this.emitFile({ type: 'asset', fileName: 'tasks.d.ts', source })
  },
}

export default defineConfig([
  {
    input: LIBRARY,
    platform: 'browser',
    plugins: [types],
    checks: { bundlerTimings: false },
    output: { file: 'lib/tasks.js' },
  },
  {
    input: 'tooling/cli/tandem.ts',
    platform: 'node',
    external: ['open', 'sirv'],
    output: { file: 'lib/tandem.js' },
  },
])
