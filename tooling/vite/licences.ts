import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Plugin } from 'vite'

/** A made-up module can name a package too, after a `?`. */
const PACKAGE_FOLDER = /^[^?]*node_modules\/(@[^/]+\/)?[^/]+/

// Vite's own `build.license` sees one bundle, and the site has workers, frames and fonts besides.
const folders = new Set<string>()

/** Notes the packages that these files belong to. */
export function noteFiles(files: string[]): void {
  for (const file of files) {
    const folder = PACKAGE_FOLDER.exec(file.replaceAll('\\', '/').replace('\0', ''))
    if (folder) folders.add(folder[0])
  }
}

/** Notes each package that a bundle takes code or an asset from. */
export function notePackages(): Plugin {
  return {
    name: 'note-packages',
    generateBundle(_options, bundle) {
      const files = Object.values(bundle).flatMap((output) =>
        output.type === 'chunk' ? output.moduleIds : output.originalFileNames,
      )
      noteFiles(files)
    },
  }
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim()
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>
  const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|third-party)/i.test(file))
  return [`== ${name} ${version} (${license})`, ...texts.map(read)].join('\n\n')
}

/** Writes `licences.txt`. The workbench has all that the single-app pages have, so it goes with that. */
export function licences(): Plugin {
  return {
    name: 'licences',
    applyToEnvironment: ({ name }) => name === 'client',
    generateBundle() {
      const source = [...new Set([...folders].map(noticeOf))].sort().join('\n\n\n')
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source })
    },
  }
}
