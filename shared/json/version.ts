import { shorten } from '../helpers/text'

/** Throws unless a file's version is the one that we read, as a number or as text. */
export function checkVersion(found: unknown, version: number, noun: string): void {
  const isNumeric = typeof found === 'number' || typeof found === 'string'
  if (isNumeric && Number(found) === version) return
  const reads = `this Tandem reads version ${version}`
  if (found === undefined || found === null) throw new Error(`It has no “version”, and ${reads}.`)
  const shown = shorten(isNumeric ? String(found) : JSON.stringify(found), 40)
  throw new Error(`It is a version ${shown} ${noun}, and ${reads}.`)
}
