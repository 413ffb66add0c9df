/** Something a Vue developer writes by reflex that does not work in React. */
export interface Habit {
  /** Names the habit, as in "v-if is Vue syntax". */
  title: string
  /** The React way, in a sentence or two. Code stands between backticks. */
  advice: string
  /** The slug of the lesson that explains it. */
  lesson: string
}

export interface FoundHabit extends Habit {
  line: number
}

/** A habit as the editor shows it. One taken from an error may have no known place. */
export interface Hint extends Habit {
  file?: string
  line?: number
}
