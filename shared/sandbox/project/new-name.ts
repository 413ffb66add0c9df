import type { Framework } from '../../helpers/framework.ts'
import { formatNumber } from '../../helpers/text.ts'
import {
  isBinary,
  isFilePath,
  isSupported,
  SCRIPT_EXTENSIONS,
  TEXT_EXTENSIONS,
} from '../file-names.ts'
import { MAX_FILES, type Files } from '../program.ts'

/** Why a new file cannot have this name, or null. */
export function fileNameProblem(name: string, framework: Framework, files: Files): string | null {
  const names = Object.keys(files)
  if (!isFilePath(name)) {
    return `Write a name such as Card${SCRIPT_EXTENSIONS[framework][0]} or lib/format.ts, without “..” or any of \\ : * ? " < > | #.`
  }
  if (isBinary(name) || !isSupported(name, framework)) {
    return `End the name with one of ${[...SCRIPT_EXTENSIONS[framework], ...TEXT_EXTENSIONS].join(', ')}.`
  }
  if (names.length >= MAX_FILES) return `The limit is ${formatNumber(MAX_FILES)} files.`
  // Windows and macOS would unpack two names that differ only in case as one file.
  const taken = names.find((other) => other.toLowerCase() === name.toLowerCase())
  return taken ? `There is already a file named ${taken}.` : null
}
