import type { Plugin } from 'vite'
import { fileNameOf, loadPack, PACK_NAMES } from '../frame-packs.ts'
import { virtualModule } from './virtual-module.ts'

const DEV_PATH = '/@frame-pack/'

/** `virtual:frame-packs`: the URL of each file that a sandbox may need, by name. */
export function framePacks(): Plugin {
  let isServing = false

  const plugin = virtualModule('frame-packs', async (context) => {
    async function urlOf(name: string): Promise<string> {
      if (isServing) return JSON.stringify(DEV_PATH + name)
      const source = await loadPack(name)
      return `import.meta.ROLLUP_FILE_URL_${context.emitFile({ type: 'asset', name: fileNameOf(name), source })}`
    }
    const entries = PACK_NAMES.map(async (name) => `${JSON.stringify(name)}: ${await urlOf(name)}`)
    return `export default { ${(await Promise.all(entries)).join(', ')} }`
  })

  return {
    ...plugin,
    configureServer(server) {
      isServing = true
      server.middlewares.use(DEV_PATH, (request, response, next) => {
        const name = request.url?.slice(1) ?? ''
        if (!PACK_NAMES.includes(name)) return next()
        loadPack(name).then((content) => response.end(content), next)
      })
    },
  }
}
