import { gestureInWords, isDeliberate, type Gesture } from '../../mirror/gesture'
import type { Screen } from '../../mirror/screen'
import type { Departure } from '../frame/environment'

/** On the simulated clock: a gesture, and a reply. Two gestures fit in while a request is out. */
export const GESTURE_MS = 40
export const SERVER_MS = 100

/** `declines` answers a `confirm` or a `prompt` with Cancel. */
export type Step = (Gesture & { declines?: boolean }) | { type: 'wait'; ms: number }

/** How the world around an app behaves in one run. Both sides get the same. */
export interface World {
  server: 'steady' | 'uneven' | 'failing'
  /** StrictMode calls code twice, which would draw other random numbers than Vue's. */
  isStrict: boolean
}

export interface PlayRequest {
  world: World
  script: Step[]
  /** Steps to make up after the script's. */
  explore?: { seed: number; length: number }
  /** Gives each step real time too, for what the simulated clock does not cover. */
  isPatient?: boolean
}

export interface Run {
  /** As this side took them. It stops short at a crash. */
  steps: Step[]
  /** At the start, and after each step. */
  screens: Screen[]
  /** By the index of a screen: the name of the field that the app had just moved the focus to. */
  focusMoves: Record<string, string>
  /** By the same index: how a real page would just have been left. */
  departures: Record<string, Departure>
  /** Whether some step found nothing to act on. */
  hasMissed: boolean
  crash?: string
  hasDrawnRandom: boolean
  hasFetched: boolean
}

/** Whether a person would name this step. A gesture that was watched has many small ones around it. */
export function isNamed(step: Step): boolean {
  if (step.type === 'wait' || step.type === 'blur') return true
  return step.type === 'key' && !step.half ? true : isDeliberate(step) || step.type === 'hover'
}

function stepInWords(step: Step): string {
  if (step.type === 'wait')
    return `Wait ${step.ms < 1000 ? `${step.ms} ms` : `${step.ms / 1000} s`}`
  return gestureInWords(step) + (step.declines ? ', and cancel the dialog' : '')
}

/** The steps that a person would name, and where each stands. */
export function stepsInWords(steps: Step[]): { words: string; at: number }[] {
  return steps.flatMap((step, at) => (isNamed(step) ? { words: stepInWords(step), at } : []))
}
