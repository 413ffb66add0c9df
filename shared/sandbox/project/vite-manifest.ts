import { devDependencies } from '../../../package.json'
import { isScript } from '../file-names'
import { librariesOf, needsZod3, packageOf } from '../libraries'
import type { Files } from '../program'
import { extensionsFor } from '../tools/names'
import { importsIn } from './imports'
import type { Setup } from './vite-config'

const VERSIONS: Record<string, string> = devDependencies
const LAST_ZOD_3 = '3.25.76'

/** What a package needs installed beside it. */
const PEERS: Record<string, string[]> = {
  '@hookform/resolvers': ['react-hook-form', 'zod'],
  '@vee-validate/zod': ['vee-validate', 'zod'],
  '@reduxjs/toolkit': ['react-redux'],
  '@testing-library/react': ['@testing-library/dom'],
  '@testing-library/user-event': ['@testing-library/dom'],
  pinia: ['@vue/devtools-api'],
  'use-immer': ['immer'],
  zustand: ['immer'],
}

export const importedBy = (files: Files): string[] =>
  Object.entries(files).flatMap(([path, text]) =>
    isScript(path) || path.endsWith('.vue') ? importsIn(text) : [],
  )

/** A `package.json`, with the versions that the frame runs. */
export function manifest(files: Files, { framework, hasTests, compilerMode }: Setup): string {
  const known = new Set([...librariesOf(framework).map(packageOf), 'nanoid'])
  const imported = importedBy(files)
    .map(packageOf)
    .filter((name) => known.has(name) && name in VERSIONS)
  const used = [
    framework,
    ...(framework === 'react' ? ['react-dom'] : []),
    ...imported.flatMap((name) => [name, ...(PEERS[name] ?? [])]),
  ]
  const isForTests = (name: string): boolean =>
    /^(vitest|@testing-library\/.*|@vue\/test-utils)$/.test(name)
  const tools = [
    'vite',
    `@vitejs/plugin-${framework}`,
    ...(framework === 'react' ? ['@types/react', '@types/react-dom'] : []),
    ...used.filter(isForTests),
    ...extensionsFor(framework, files, {}).filter((name) => name === 'sass' || name === 'less'),
    ...(hasTests ? ['vitest', 'jsdom', '@testing-library/jest-dom'] : []),
    ...(compilerMode ? ['@babel/core', 'babel-plugin-react-compiler'] : []),
  ]
  const versionOf = (name: string): string =>
    name === 'zod' && needsZod3(files) ? LAST_ZOD_3 : VERSIONS[name]!
  const list = (names: string[]): object =>
    Object.fromEntries(names.toSorted().map((name) => [name, versionOf(name)]))

  const data = {
    name: `${framework}-app`,
    private: true,
    type: 'module',
    scripts: {
      dev: 'vite',
      build: 'vite build',
      preview: 'vite preview',
      test: hasTests ? 'vitest' : undefined,
    },
    dependencies: list(used.filter((name) => !isForTests(name))),
    devDependencies: list(tools),
  }
  return `${JSON.stringify(data, null, 2)}\n`
}
