import type { Source } from '../typescript/answers'
import { createLanguage } from '../typescript/language'
import { typesPacksFor, type TypesPack } from '../typescript/packs'
import { serve } from './calls'

const { addTypes, ...questions } = createLanguage()
/** The packs that have arrived, and those that each needs. */
const needs = new Map<string, string[]>()

const methods = {
  ...questions,
  /** The packs to add before asking about this code. Those may need more, so ask until none is left. */
  missingTypes({ framework, files }: Source): string[] {
    const wanted = new Set(typesPacksFor(framework, files))
    for (const name of wanted) for (const other of needs.get(name) ?? []) wanted.add(other)
    return [...wanted].filter((name) => !needs.has(name))
  },
  async addTypes(name: string, json: Blob): Promise<void> {
    const pack = JSON.parse(await json.text()) as TypesPack
    addTypes(pack)
    needs.set(name, pack.needs)
  },
}

export type TypesMethods = typeof methods

serve(methods)
