/** Runs a task now, or if it is still running, once more when it ends. So work never piles up behind typing. */
export function oneAtATime(task: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined
  let isWanted = false

  async function drain(): Promise<void> {
    try {
      while (isWanted) {
        isWanted = false
        await task()
      }
    } finally {
      running = undefined
    }
  }

  return () => {
    isWanted = true
    return (running ??= drain())
  }
}
