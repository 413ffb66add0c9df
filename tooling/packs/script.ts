import { rolldown, type InputOptions, type OutputOptions, type Plugin } from 'rolldown'
import type { Bundle } from './cache.ts'

/** Modules given as text, by the name under which they are imported. */
export function inlineModules(modules: Record<string, string>): Plugin {
  const prefix = '\0inline:'
  return {
    name: 'inline-modules',
    resolveId: {
      filter: { id: new RegExp(`^(${Object.keys(modules).join('|')})$`) },
      handler: (id) => prefix + id,
    },
    load: {
      filter: { id: new RegExp(`^${prefix}`) },
      handler: (id) => modules[id.slice(prefix.length)],
    },
  }
}

/** One minified script for a browser. */
export async function bundleScript(input: InputOptions, output: OutputOptions): Promise<Bundle> {
  const bundle = await rolldown({ platform: 'browser', logLevel: 'silent', ...input })
  const [chunk] = (await bundle.generate({ codeSplitting: false, minify: true, ...output })).output
  await bundle.close()
  return {
    content: Buffer.from(chunk.code),
    inputs: chunk.moduleIds.filter((id) => !id.startsWith('\0')),
  }
}
