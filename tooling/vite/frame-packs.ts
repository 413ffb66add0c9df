import type { Plugin } from 'vite'
import { fileNameOf, loadPack, PACK_NAMES } from '../frame-packs.ts'
import { trimmedPacks } from '../packs/trim.ts'
import { virtualModule } from './virtual-module.ts'

const DEV_PATH = '/@frame-pack/'

/** `virtual:frame-packs`: a function that gives the URL of each file that a sandbox may need. */
export function framePacks(): Plugin {
  let isServing = false

  const plugin = virtualModule('frame-packs', async (context) => {
    if (isServing) return `export default (name) => '${DEV_PATH}' + name`
    const entries = PACK_NAMES.map(async (name) => {
      const source = await loadPack(name)
      const file = context.emitFile({ type: 'asset', name: fileNameOf(name), source })
      return `${JSON.stringify(name)}: import.meta.ROLLUP_FILE_URL_${file}`
    })
    // A trimmed pack has its hash in its name, and lies beside the others.
    return `const urls = { ${(await Promise.all(entries)).join(', ')} }
      export default (name) => urls[name] ?? new URL(\`${fileNameOf('${name}')}\`, urls.react).href`
  })

  return {
    ...plugin,
    applyToEnvironment: ({ name }) => name === 'client',
    generateBundle() {
      for (const [name, source] of trimmedPacks)
        this.emitFile({ type: 'asset', fileName: `assets/${fileNameOf(name)}`, source })
    },
    configureServer(server) {
      isServing = true
      server.middlewares.use(DEV_PATH, (request, response, next) => {
        const name = request.url?.slice(1) ?? ''
        if (!PACK_NAMES.includes(name) && !trimmedPacks.has(name)) return next()
        loadPack(name).then((content) => response.end(content), next)
      })
    },
  }
}
