// Before: @import 'vue-toastification/dist/index.css';
// After: a TODO in its place, as the package is no longer installed.
import { isMadeForVue } from '../3-transform/module/packages'
import type { Translation } from '../result'

const PACKAGE_IMPORT = /^@import\s+['"]~?((?:@[\w.-]+\/)?\w[\w.-]*)\/[^'"]*['"];?/

export function dropStylesOfVuePackages({ files, notes }: Translation): void {
  for (const file of Object.keys(files).filter((path) => /\.(css|scss|less)$/.test(path))) {
    const lines = files[file]!.split('\n').map((text, index) =>
      text.replace(PACKAGE_IMPORT, (whole, name: string) => {
        if (!isMadeForVue(name)) return whole
        const message = `\`${name}\` is made for Vue, so its styles are left out.`
        notes.push({ file, line: index + 1, kind: 'manual', message })
        return `/* TODO: ${message} */`
      }),
    )
    files[file] = lines.join('\n')
  }
}
