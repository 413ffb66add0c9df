import { perFramework, type PerFramework } from '../../helpers/framework'
import { createHiddenFrame, type FrameSetup } from '../host'
import { describeProblem, type Program } from '../program'
import {
  compareBehaviour,
  type CompareOptions,
  type Comparison,
  type FramePlay,
  type FrameRun,
} from './compare'

/** Code that has to be stopped takes its frame with it, so nothing more can be tried. */
class Halted extends Error {
  constructor(readonly comparison: Comparison) {
    super('Halted')
  }
}

/** Compares two programs, each in a frame out of sight. Rejects with the signal's reason. */
export async function compareInFrames(
  programs: PerFramework<Program>,
  setup: FrameSetup,
  { signal, ...options }: CompareOptions & { signal?: AbortSignal } = {},
): Promise<Comparison> {
  const frames = perFramework((side) => createHiddenFrame(side, setup))

  const play = perFramework((side): FramePlay => {
    let settle: { resolve(run: FrameRun): void; halt(message: string): void } | undefined
    let halted: string | undefined
    frames[side].run(
      programs[side],
      (message) => {
        if (message.type === 'played') settle?.resolve(message.run)
        if (message.type === 'halted') halted = describeProblem(message.problem)
        if (halted) settle?.halt(halted)
      },
      'play',
    )

    return (request) =>
      new Promise((resolve, reject) => {
        const halt = (message: string): void =>
          reject(new Halted({ kind: 'crashed', side, message, steps: [], world: request.world }))
        if (halted) return halt(halted)
        settle = { resolve, halt }
        frames[side].send({ type: 'play', request })
      })
  })

  const aborted = new Promise<never>((_, reject) =>
    signal?.addEventListener('abort', () => reject(signal.reason as Error)),
  )
  try {
    signal?.throwIfAborted()
    return await Promise.race([compareBehaviour(play, options), aborted])
  } catch (error) {
    if (error instanceof Halted) return error.comparison
    throw error
  } finally {
    for (const frame of Object.values(frames)) frame.destroy()
  }
}
