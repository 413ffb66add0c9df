import { createHash } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs'

export interface Bundle {
  content: Buffer
  /** The files that went into it. */
  inputs: string[]
}

const FOLDER = 'node_modules/.cache/tandem'

/** Packages change with the lock file. The project's own files are compared whole. */
function fingerprint(inputs: string[]): string {
  const settings = readdirSync('tooling/packs').map((name) => `tooling/packs/${name}`)
  const own = inputs.filter((path) => !path.includes('node_modules'))
  const hash = createHash('sha256').update(process.cwd())
  for (const path of ['package-lock.json', 'shared/sandbox/libraries.ts', ...settings, ...own]) {
    if (existsSync(path)) hash.update(readFileSync(path))
  }
  return hash.digest('hex')
}

/** The build, the dev server and each test worker share what any of them has bundled. */
export async function cached(name: string, bundle: () => Promise<Bundle>): Promise<Bundle> {
  const path = `${FOLDER}/${name}`
  if (existsSync(path)) {
    const file = readFileSync(path)
    const end = file.indexOf('\n')
    const { key, inputs } = JSON.parse(file.toString('utf8', 0, end)) as {
      key: string
      inputs: string[]
    }
    if (key === fingerprint(inputs)) return { inputs, content: file.subarray(end + 1) }
  }

  const { content, inputs } = await bundle()
  const head = `${JSON.stringify({ key: fingerprint(inputs), inputs })}\n`
  // Renamed into place, so that another process never reads half of it.
  const draft = `${path}.${process.pid}`
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(draft, Buffer.concat([Buffer.from(head), content]))
  renameSync(draft, path)
  return { content, inputs }
}
