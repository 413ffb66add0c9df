import { isTool, TOOLS } from '../shared/sandbox/tools/names.ts'
import { isTypesPack, TYPES_PACKS } from '../shared/sandbox/typescript/packs.ts'
import { cached } from './packs/cache.ts'
import { bundleFrameScript, FRAME_SCRIPTS } from './packs/frame.ts'
import { bundleTool } from './packs/tools.ts'
import { trimmedPacks } from './packs/trim.ts'
import { noteFiles } from './vite/licences.ts'

/** All that a sandbox may download: scripts for its frames, and tools and types for its workers. */
export const PACK_NAMES: string[] = [...Object.keys(TOOLS), ...TYPES_PACKS, ...FRAME_SCRIPTS]

/** Not `.gz`, which some servers unpack on the way and others do not. */
export const fileNameOf = (name: string): string =>
  isTool(name) || isTypesPack(name) ? `tool-${name}.bin` : `frame-${name}.js`

export async function loadPack(name: string): Promise<Buffer> {
  if (trimmedPacks.has(name)) return trimmedPacks.get(name)!
  const { content, inputs } = await cached(name, () =>
    isTool(name)
      ? bundleTool(name)
      : isTypesPack(name)
        ? // TypeScript takes a second to load, and most who ask for a pack have no need of it.
          import('./packs/types.ts').then(({ bundleTypes }) => bundleTypes(name))
        : bundleFrameScript(name),
  )
  noteFiles(inputs)
  return content
}
