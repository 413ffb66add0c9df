import { existsSync, readdirSync, readFileSync } from 'node:fs'

/** The other answers to an exercise: `alternative*.tsx` are right, and `wrong*.tsx` are not. */
export function otherAttempts(slug, exercise) {
  const folder = `tests/exercises/${slug}${exercise.name.replace('exercise', '')}`
  const names = existsSync(folder) ? readdirSync(folder) : []
  return names.map((name) => ({ name, code: readFileSync(`${folder}/${name}`, 'utf8') }))
}
