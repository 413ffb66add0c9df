import createLess from 'less/lib/less/index.js'
import { CompileError } from './problem.ts'
import { asImports, isPackageSheet } from './preprocess.ts'
import type { Preprocess } from './toolchain.ts'

export const compileLess: Preprocess = (source, path, _language, reader) => {
  const absent = new Set<string>()
  const less = createLess()
  less.PluginLoader = class {}
  less.environment.addFileManager(
    Object.assign(new less.AbstractFileManager(), {
      supports: () => true,
      loadFileSync(name: string, folder: string) {
        const filename = reader.findSheet(`${folder}_`, name)
        if (filename) return { filename, contents: reader.read(filename)! }
        if (!isPackageSheet(reader, name))
          return { error: { message: `There is no file “${name}”.` } }
        absent.add(name)
        return { filename: name, contents: '' }
      },
    }),
  )

  // With `syncImport`, Less calls back before it returns.
  let outcome = new CompileError('Less did not finish.') as string | CompileError
  less.render(
    source,
    { filename: path, syncImport: true, disablePluginRule: true },
    (error, result) => {
      outcome = error ? new CompileError(error.message, error.line, error.filename) : result!.css
    },
  )
  if (typeof outcome === 'string') return asImports(absent) + outcome
  if (absent.size > 0) return asImports(absent)
  throw outcome
}
