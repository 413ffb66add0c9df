// Animations run in real time, which the simulated clock cannot hurry.

/** A fade would be read half done. Says whether there was any to finish. */
export function finishAnimations(): boolean {
  const running = document
    .getAnimations()
    .filter(({ playState, playbackRate }) => playState === 'running' && playbackRate !== 0)
  for (const animation of running) {
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish()
    else {
      animation.pause()
      animation.currentTime = 0
    }
  }
  return running.length > 0
}

/** A view transition holds its update back until the page is drawn, and the next until it is over. */
export function skipViewTransitions(): void {
  document.startViewTransition = (options) => {
    const update = typeof options === 'function' ? options : options?.update
    const done = Promise.resolve().then(async () => void (await update?.()))
    const types = new Set<string>()
    return { updateCallbackDone: done, ready: done, finished: done, types, skipTransition() {} }
  }
}
