import { importsIn } from '../project/paths.ts'
import type { Project } from './project.ts'

/** The files in use, as a reader meets them from the entry. esbuild loads them in no fixed order. */
export function readingOrder(project: Project, entry: string): string[] {
  const ordered = new Set([entry])
  for (const path of ordered) {
    for (const specifier of importsIn(project.read(path)!)) {
      const file = project.find(path, specifier)
      if (file && project.used.has(file)) ordered.add(file)
    }
  }
  return [...new Set([...ordered, ...[...project.used].sort()])]
}
