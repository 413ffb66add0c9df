import type { Framework, PerFramework } from '../helpers/framework'

/** Some lines of a file, counted from 1. */
export interface Place {
  file: string
  lines: number[]
}

/** Lines on each side that do the same job. */
export type LineLink = PerFramework<Place>

export interface LineRef {
  side: Framework
  file: string
  line: number
}

export function linksAt(links: LineLink[], { side, file, line }: LineRef): LineLink[] {
  return links.filter((link) => link[side].file === file && link[side].lines.includes(line))
}

export function linesIn(links: LineLink[], side: Framework, file: string): number[] {
  return links.flatMap((link) => (link[side].file === file ? link[side].lines : []))
}
