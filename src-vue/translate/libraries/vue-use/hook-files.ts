// Writes each hook that is used as a file of the project, with the hooks that it uses in turn.
import { listFact } from '../../1-read/project/facts'
import { relativePath, withoutExtension } from '../../1-read/project/paths'
import type { Project } from '../../1-read/project/project'
import { generatedSource, type Source } from '../../1-read/project/source'
import type { Variable } from '../../syntax/variable'
import { HOOK_SOURCES, type HookName } from './hook-sources'

const hooksUsed = listFact<HookName>('hook used')

const FROM_REACT =
  /\b(use(State|Effect|EffectEvent|LayoutEffect|Callback|Memo|Ref|SyncExternalStore)|RefObject)\b/g

const pathOfHook = (name: string, project: Project): string =>
  project.freePath(
    `${project.home}hooks/${name}${project.extension}`,
    `${project.home}hooks/react/${name}${project.extension}`,
  )

export function importHook(name: HookName, source: Source): Variable {
  hooksUsed.add(source.project.facts, '', name)
  return source.exported(pathOfHook(name, source.project), name)
}

const hooksIn = (name: HookName): HookName[] =>
  (Object.keys(HOOK_SOURCES) as HookName[]).filter(
    (other) => other !== name && new RegExp(`\\b${other}[(<]`).test(HOOK_SOURCES[name]),
  )

function fileFor(name: HookName, project: Project): Source {
  const path = pathOfHook(name, project)
  const names = [...new Set(HOOK_SOURCES[name].match(FROM_REACT))].map((next) =>
    next.replace('RefObject', 'type RefObject'),
  )
  const imports = [
    ...(names.length > 0
      ? [
          `import { ${names.sort((a, b) => Number(a.startsWith('type')) - Number(b.startsWith('type')) || a.localeCompare(b))} } from 'react'`,
        ]
      : []),
    ...(HOOK_SOURCES[name].includes('flushSync') ? [`import { flushSync } from 'react-dom'`] : []),
    ...hooksIn(name).map(
      (other) =>
        `import { ${other} } from '${relativePath(path, withoutExtension(pathOfHook(other, project)))}'`,
    ),
  ]
  return generatedSource(project, path, [...imports, HOOK_SOURCES[name]].join('\n'))
}

export function declareHooks(project: Project): Source[] {
  const names = new Set(hooksUsed.get(project.facts, ''))
  for (const name of names) for (const other of hooksIn(name)) names.add(other)
  return [...names].map((name) => fileFor(name, project))
}
