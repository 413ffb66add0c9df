import type { Program } from '../program.ts'
import { BUNDLER_SETTINGS, isQuoted, itemsOf, tokensOf, unquoted } from '../project/settings.ts'
import type { Project } from './project.ts'

function parsed(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch {
    return undefined
  }
}

/** Undefined for a value that only running the settings could give. */
function valueOf({ files }: Project, tokens: string[]): unknown {
  const code = tokens.join('')
  const text = /^JSON\.stringify\((.*?),?\)$/s.exec(code)?.[1] ?? ''
  if (isQuoted(text) && tokens.filter(isQuoted).includes(text) && !text.includes('${'))
    return unquoted(text)
  if (/(\b|_)version\b/.test(code))
    return /"version"\s*:\s*"(.*?)"/.exec(files['package.json'] ?? '')?.[1]
  return parsed(text || unquoted(code))
}

/** The constants in a Vite config's `define`, such as `__APP_VERSION__`. */
export function globalsOf(project: Project): Program['globals'] {
  const entries = Object.entries(project.files)
    .flatMap(([path, text]) =>
      BUNDLER_SETTINGS.test(path) ? itemsOf(tokensOf(text), 'define') : [],
    )
    .map(([key, , ...value]) => [unquoted(key), value] as const)
    // Vue's own flags are set in its build already.
    .filter(([name]) => /^(?!__VUE)[A-Z_][A-Z\d_]+$/.test(name))
    .map(([name, tokens]) => {
      const value = valueOf(project, tokens)
      if (value === undefined) project.absent?.add(name)
      return [name, value ?? '']
    })
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}
