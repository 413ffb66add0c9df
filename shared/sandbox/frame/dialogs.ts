import { createEmitter, type Emitter } from '../../helpers/emitter'
import { withoutGuard } from './guard'
import { halt, nextTask } from './post'

/** What `confirm` or `prompt` returned. */
export type Answer = boolean | string | null

export interface Dialogs {
  /** The words of each question, whoever answers it. */
  asked: Emitter<[string]>
  /** Each answer that a person gave. Those that were fed in are not repeated here. */
  answered: Emitter<[Answer]>
  /** The next dialogs get these answers, and are not shown. It replaces any that are left over. */
  feed(answers: Answer[]): void
  /** If so, a dialog with no answer fed gets OK: true, or the prompt's default text. */
  isUnattended: boolean
}

const MAX_IN_A_ROW = 20

export function installDialogs(): Dialogs {
  let fed: Answer[] = []
  let inARow = 0
  const dialogs: Dialogs = {
    asked: createEmitter(),
    answered: createEmitter(),
    feed: (answers) => void (fed = [...answers]),
    isUnattended: false,
  }

  function answer(ask: () => Answer, unattended: Answer): Answer {
    if (fed.length > 0) return fed.shift()!
    if (dialogs.isUnattended) return unattended
    if (inARow++ === 0) void nextTask().then(() => (inARow = 0))
    if (inARow > MAX_IN_A_ROW) {
      halt({ message: `The code opened ${MAX_IN_A_ROW} dialogs in a row, so it was stopped.` })
      return null
    }
    const given = withoutGuard(ask)
    dialogs.answered.emit(given)
    return given
  }

  const [confirm, prompt] = [window.confirm.bind(window), window.prompt.bind(window)]
  window.confirm = (message) => {
    dialogs.asked.emit(String(message))
    const given = answer(() => confirm(message), true)
    return given !== false && given !== null
  }
  window.prompt = (message, initial = '') => {
    dialogs.asked.emit(String(message))
    const given = answer(() => prompt(message, initial), String(initial))
    return typeof given === 'string' ? given : given ? String(initial) : null
  }
  return dialogs
}
