// Taking code out: the files of a Vite project that does what the frame does.
import { strToU8, zipSync } from 'fflate'
import type { Framework } from '../../helpers/framework'
import { isBinary, isTest, REPLIES_FILE } from '../file-names'
import type { Files } from '../program'
import { asksForCompiler } from '../tools/names'
import { fromDataUrl } from './assets'
import { isWholeProject } from './entry'
import { hasSrc, intoSrc } from './paths'
import { TASKS_FOLDER, tsconfig, viteConfig, type Setup } from './vite-config'
import { importedBy, manifest } from './vite-manifest'
import { withPage } from './vite-page'

const README = `# From Tandem

\`\`\`sh
npm install
npm run dev
\`\`\`

Tandem's preview styles plain elements, and this project does not. Here \`fetch\` uses the real
network: neither the pretend server nor ${REPLIES_FILE} answers it.
`

export interface ProjectOptions {
  usesCompiler?: boolean
  /** The source of `vue-react-tandem/tasks`. It goes with code that imports it, which then needs no Tandem. */
  tasksSources?: Files
}

export function viteProject(
  framework: Framework,
  own: Files,
  { usesCompiler, tasksSources = {} }: ProjectOptions = {},
): Files {
  // A page of its own says where its scripts are, so they must stay there.
  const isLaidOut = isWholeProject(own) || hasSrc(own) || 'index.html' in own
  const sources = withPage(framework, isLaidOut ? own : intoSrc(own))
  // It came as a project, or was translated from one, and has settings of its own.
  if (isWholeProject(own)) return sources
  const paths = Object.keys(sources)
  const hasTasks = importedBy(sources).includes('vue-react-tandem/tasks')
  const isAnnotated = Object.values(sources).some(asksForCompiler)
  const setup: Setup = {
    framework,
    hasTasks,
    root: hasSrc(sources) ? './src' : '.',
    hasJsxInJs: paths.some((path) => path.endsWith('.js') && /<\/[\w.]*>|\/>/.test(sources[path]!)),
    hasVueJsx:
      framework === 'vue' &&
      paths.some((path) => /\.[jt]sx$/.test(path) || /lang=["'][jt]sx/.test(sources[path]!)),
    hasTests: paths.some(isTest),
    compilerMode:
      framework === 'vue'
        ? undefined
        : usesCompiler
          ? 'infer'
          : isAnnotated
            ? 'annotation'
            : undefined,
  }
  const library = Object.entries(hasTasks ? tasksSources : {}).map(([path, text]) => [
    `${TASKS_FOLDER}/${path}`,
    text,
  ])
  const files: Files = { ...sources, ...Object.fromEntries(library) }
  return {
    'README.md': README,
    '.gitignore': 'node_modules\ndist\n',
    'package.json': manifest(files, setup),
    'tsconfig.json': tsconfig(setup),
    'vite.config.js': viteConfig(setup),
    ...files,
  }
}

export function zipFiles(folder: string, files: Files): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([path, text]) => [
    `${folder}/${path}`,
    (isBinary(path) && fromDataUrl(text)) || strToU8(text),
  ])
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>
}
