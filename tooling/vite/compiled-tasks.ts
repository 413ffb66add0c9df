import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { PluginObj } from '@babel/core'
import { normalizePath, type Plugin } from 'vite'
import { virtualModule } from './virtual-module.ts'
import { syntaxOf } from '../../shared/helpers/syntax.ts'

const FOLDER = 'src-react/tasks'
/** `Name.compiled.tsx` is no file, but the compiled form of `Name.tsx`. */
const COMPILED = /\/src-react\/tasks\/(\w+)\.compiled\.tsx$/

/** Takes out what the author wrote to save renders, and keeps components to their compiled kin. */
const withoutMemo: PluginObj = {
  visitor: {
    CallExpression(path) {
      const callee = path.get('callee')
      if (['memo', 'useCallback'].some((name) => callee.referencesImport('react', name)))
        path.replaceWith(path.node.arguments[0]!)
    },
    ImportDeclaration({ node: { source } }) {
      if (source.value.startsWith('./Task')) source.value += '.compiled.tsx'
    },
  },
}

export async function compileTaskFile(path: string): Promise<string> {
  const { transformAsync } = await import('@babel/core')
  let code = readFileSync(path, 'utf8')
  // In turn, since React Compiler reads the whole file before another plugin has had any of it.
  for (const plugin of [withoutMemo, 'babel-plugin-react-compiler']) {
    const result = await transformAsync(code, {
      filename: path,
      configFile: false,
      babelrc: false,
      parserOpts: syntaxOf('tsx'),
      plugins: [plugin],
    })
    code = result!.code!
  }
  return code
}

/** `virtual:compiled-tasks`: the React task manager with React Compiler in place of its `memo`. */
export function compiledTasks(): Plugin[] {
  const pathOf = (name: string): string => normalizePath(resolve(FOLDER, `${name}.compiled.tsx`))
  return [
    virtualModule('compiled-tasks', () => {
      const names = readdirSync(FOLDER).flatMap((file) => /^Task\w+/.exec(file) ?? [])
      return [...names, 'mount'].map((name) => `export * from '${pathOf(name)}'`).join('\n')
    }),
    {
      name: 'tandem:compile-task-file',
      enforce: 'pre',
      config: () => ({ optimizeDeps: { include: ['react/compiler-runtime'] } }),
      resolveId: {
        filter: { id: /\.compiled\.tsx$/ },
        handler: (source) => pathOf(/(\w+)\.compiled\.tsx$/.exec(source)![1]!),
      },
      load: {
        filter: { id: COMPILED },
        handler(id) {
          const path = id.replace('.compiled', '')
          this.addWatchFile(path)
          return compileTaskFile(path)
        },
      },
    },
  ]
}
