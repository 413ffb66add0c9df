// Sass and Less. A package's styles are not here, so they load as nothing. A sheet that then fails,
// for want of their variables or mixins, is left out with them.
import type { Preprocess, Reader, Toolchain } from './toolchain.ts'

export function preprocessorFor(language: string, tools: Toolchain): Preprocess | undefined {
  if (language === 'less') return tools.compileLess
  return /^s[ac]ss$/.test(language) ? tools.compileSass : undefined
}

export const isPackageSheet = (reader: Reader, specifier: string): boolean =>
  !reader.isLocal(specifier) || specifier.includes('node_modules/')

/** The bundler then names or refuses them, as it does for plain CSS. */
export const asImports = (absent: Set<string>): string =>
  [...absent].map((name) => `@import ${JSON.stringify(name)};`).join('')
