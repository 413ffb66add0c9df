// What an example imports is known when the site is built, so it need not fetch whole libraries.
import { createHash } from 'node:crypto'
import { CORE_LIBRARIES, packsUsedBy } from '../../shared/sandbox/libraries.ts'
import type { Program } from '../../shared/sandbox/program.ts'
import { cached } from './cache.ts'
import { bundlePack, type Mode, type PackContents } from './frame.ts'

/** The trimmed packs that have been made so far, by name. */
export const trimmedPacks = new Map<string, Buffer>()

const STORE_PARTS = ['applyMiddleware', 'compose', 'legacy_createStore']

/** What the runtimes' probes take from a library, whether or not the example does. */
const PROBE_NEEDS: Record<string, string[]> = {
  redux: STORE_PARTS,
  '@reduxjs/toolkit': STORE_PARTS,
  'react-router': ['MemoryRouter', 'createMemoryRouter'],
  'vue-router': ['createMemoryHistory'],
}

const hash = (data: string | Buffer): string =>
  createHash('sha256').update(data).digest('hex').slice(0, 10)

async function addPack(contents: PackContents): Promise<string> {
  const key = `trimmed-${hash(JSON.stringify(contents))}`
  const { content } = await cached(key, () => bundlePack(contents))
  // Named for its content, because browsers keep assets for good.
  const name = `trimmed-${hash(content)}`
  trimmedPacks.set(name, content)
  return name
}

/** Gives a program one pack, with only the exports that it uses. */
export async function trim(program: Program): Promise<Program> {
  const { framework: side } = program
  const wholePacks = packsUsedBy(program)
  // Vue Test Utils hears emits through a hook that only the development build has.
  if (wholePacks.includes('vitest')) return program

  // Unedited Vue code has no warning to show. React needs its development build for StrictMode.
  const mode: Mode = side === 'vue' ? 'production' : 'development'
  const runtime = side === 'vue' ? 'vue-production' : side
  if (wholePacks.length === 0) return { ...program, trimmed: { runtime, packs: [] } }

  const imports = Object.fromEntries(
    Object.entries(program.imports)
      .filter(([library]) => !CORE_LIBRARIES[side].some((core) => core === library))
      .map(([library, names]) => [
        library,
        [...new Set([...names, ...(PROBE_NEEDS[library] ?? [])])].sort(),
      ]),
  )
  const pack = await addPack({ imports, side, mode, usesZod3: wholePacks.includes('zod-3') })
  return { ...program, trimmed: { runtime, packs: [pack] } }
}
