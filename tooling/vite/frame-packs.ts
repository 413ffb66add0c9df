import type { Plugin } from 'vite'
import { bundlePack, PACK_NAMES } from '../frame-packs.ts'
import { virtualModule } from './virtual-module.ts'

const DEV_PATH = '/@frame-pack/'

/** `virtual:frame-packs`: the URL of each script that a sandbox may need, by name. */
export function framePacks(): Plugin {
  const bundles = new Map<string, Promise<string>>()
  let isServing = false

  const plugin = virtualModule('frame-packs', async (context) => {
    async function urlOf(name: string): Promise<string> {
      if (isServing) return JSON.stringify(DEV_PATH + name)
      const fileName = `frame-${name}.js`
      const source = await bundlePack(name)
      return `import.meta.ROLLUP_FILE_URL_${context.emitFile({ type: 'asset', name: fileName, source })}`
    }
    const entries = PACK_NAMES.map(async (name) => `${JSON.stringify(name)}: ${await urlOf(name)}`)
    return `export default { ${(await Promise.all(entries)).join(', ')} }`
  })

  return {
    ...plugin,
    configureServer(server) {
      isServing = true
      server.watcher.on('change', (path) => /sandbox|trace/.test(path) && bundles.clear())
      server.middlewares.use(DEV_PATH, (request, response, next) => {
        const name = request.url?.slice(1) ?? ''
        if (!PACK_NAMES.includes(name)) return next()
        if (!bundles.has(name)) bundles.set(name, bundlePack(name))
        response.setHeader('Content-Type', 'text/javascript')
        bundles.get(name)!.then((code) => response.end(code), next)
      })
    },
  }
}
