// Animations run in real time, which the simulated clock cannot hurry.

const MIN_COUNTDOWN = 1000

/** A spinner never ends, and the end of a slow steady bar would close its toast before that is read. */
function isHeld({ effect }: Animation): boolean {
  const duration = Number(effect?.getComputedTiming().endTime)
  const isSteady =
    effect instanceof KeyframeEffect &&
    effect.getKeyframes().every(({ easing }) => easing === 'linear') &&
    effect.getTiming().easing === 'linear'
  return duration === Infinity || (duration >= MIN_COUNTDOWN && isSteady)
}

/** A fade would be read half done. Says whether there was any to finish. */
export function finishAnimations(): boolean {
  const running = document
    .getAnimations()
    .filter(({ playState, playbackRate }) => playState === 'running' && playbackRate !== 0)
  for (const animation of running) {
    if (!isHeld(animation)) animation.finish()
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
