import { gunzipSync } from 'node:zlib'
import { createLanguage } from '../../../shared/sandbox/typescript/language'
import { hasTypes, typesPacksFor } from '../../../shared/sandbox/typescript/packs'
import { loadPack } from '../../../tooling/frame-packs'

export const language = createLanguage()
const loaded = new Set()

async function load(name) {
  if (loaded.has(name)) return
  loaded.add(name)
  const pack = JSON.parse(String(gunzipSync(await loadPack(name))))
  language.addTypes(pack)
  for (const other of pack.needs) await load(other)
}

export async function open(files, framework = 'react') {
  for (const name of typesPacksFor(framework, files)) await load(name)
  return { framework, files, file: Object.keys(files)[0] }
}

export async function problemsIn(files, framework = 'react') {
  const source = await open(files, framework)
  return Object.keys(files)
    .filter((file) => hasTypes(framework, file))
    .flatMap((file) => language.problems({ ...source, file }).map((found) => ({ ...found, file })))
}
