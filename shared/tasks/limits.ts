import type { Totals } from './selectors'
import { formatNumber } from '../helpers/text'

export const MAX_TITLE_LENGTH = 2_000
export const MAX_TASKS = 20_000
/** Chosen so that a full list fits both localStorage and a backup file. */
export const MAX_LIST_CHARACTERS = 2_000_000
export const MAX_FILE_BYTES = 10 * 1024 * 1024
export const MAX_UNDO_STEPS = 200

/** Why this text is too long for a title, or null. */
export function titleProblem(text: string): string | null {
  const { length } = text.trim()
  if (length <= MAX_TITLE_LENGTH) return null
  return `A title holds at most ${formatNumber(MAX_TITLE_LENGTH)} characters, and this one has ${formatNumber(length)}.`
}

/** Why a list of this size is too large, or null. */
export function listProblem(total: number, characters: number): string | null {
  if (total > MAX_TASKS) {
    return `The list holds at most ${formatNumber(MAX_TASKS)} tasks, and this would make ${formatNumber(total)}.`
  }
  if (characters > MAX_LIST_CHARACTERS) {
    return `The list holds at most ${formatNumber(MAX_LIST_CHARACTERS)} characters, and this would make ${formatNumber(characters)}.`
  }
  return null
}

/** Why this text cannot become a new task, or null. Forms ask first, so refused text stays put. */
export function newTaskProblem(text: string, { total, characters }: Totals): string | null {
  const { length } = text.trim()
  if (length === 0) return 'Type a title first.'
  return titleProblem(text) ?? listProblem(total + 1, characters + length)
}
