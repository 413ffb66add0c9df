import type { Files } from '../program.ts'

const CODE = /\.(vue|m?[jt]s|[jt]sx)$/
/** A component's styles become `Card.css` or `Card.module.scss`. */
const stemOf = (path: string): string => path.replace(/(\.module)?\.[^./]+$/, '')

/** The other side's file for this one, by its name: the same file, or the code that has its stem. */
export function twinByName(path: string, others: Files): string | undefined {
  if (Object.hasOwn(others, path)) return path
  return Object.keys(others).find((other) => CODE.test(other) && stemOf(other) === stemOf(path))
}
