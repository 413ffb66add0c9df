import * as v from 'valibot'
import { isFilePath } from './file-names'
import type { Files } from './program'

export const filesSchema = v.record(
  v.pipe(v.string(), v.check(isFilePath, 'This is not a file name')),
  v.string(),
)

const versionSchema = v.pipe(filesSchema, v.minEntries(1, 'A draft needs at least one file'))

export const draftSchema = v.strictObject({
  /** Null while the example is as shipped, so that a later release can improve it. */
  files: v.nullable(versionSchema),
  /** The learner's own versions that Reset, Show solution or an import replaced, newest last. */
  earlier: v.array(versionSchema),
})

export type Draft = v.InferOutput<typeof draftSchema>

export const NO_DRAFT: Draft = { files: null, earlier: [] }

export function isSameFiles(a: Files, b: Files): boolean {
  const names = Object.keys(a)
  return names.length === Object.keys(b).length && names.every((name) => a[name] === b[name])
}

/** The learner's own work in a draft: its files, unless they are ones we supplied. */
function ownWork({ files }: Draft, supplied: Files[]): Files[] {
  return files && !supplied.some((given) => isSameFiles(given, files)) ? [files] : []
}

function distinct(versions: Files[], current: Files | null): Files[] {
  return versions.filter(
    (version, index) =>
      !(current && isSameFiles(version, current)) &&
      versions.findLastIndex((other) => isSameFiles(other, version)) === index,
  )
}

/** Puts other files in a draft, and sets the learner's work aside. */
export function replaceFiles(draft: Draft, files: Files | null, supplied: Files[] = []): Draft {
  return { files, earlier: distinct([...draft.earlier, ...ownWork(draft, supplied)], files) }
}

/** Brings back the version last set aside. Newer work joins the back of the queue. */
export function restoreEarlier(draft: Draft, supplied: Files[]): Draft {
  const files = draft.earlier.at(-1)
  if (!files) return draft
  return { files, earlier: distinct([...ownWork(draft, supplied), ...draft.earlier], files) }
}

/** An imported draft on top of the one here, with every version of both kept. */
export function mergeDrafts(here: Draft, imported: Draft): Draft {
  const both = { files: here.files, earlier: [...imported.earlier, ...here.earlier] }
  return replaceFiles(both, imported.files ?? here.files)
}
