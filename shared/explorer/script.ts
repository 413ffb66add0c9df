// What is done to an app, and what comes of it. All of it is plain data, to leave a frame or a browser.
import { gestureInWords, isDeliberate, type Gesture } from '../mirror/gesture'
import type { View } from './view'

/** On the simulated clock: a gesture, and a reply. Two gestures fit in while a request is out. */
export const GESTURE_MS = 40
export const SERVER_MS = 100
export const MADE_UP_PASSWORD = 'Correct-horse-42'

/** What is done with the browser, and not with the page. */
export type Travel = { type: 'back' | 'forward' | 'reload' } | { type: 'open'; address: string }

/** `declines` answers a `confirm` or a `prompt` with Cancel. `isSecret` is for a password's field. */
export type Aimed = Gesture & { declines?: boolean; isSecret?: boolean }

export type Step = Aimed | Travel | { type: 'wait'; ms: number }

/** How the world around an app behaves in one run. Both sides get the same. */
export interface World {
  server: 'steady' | 'uneven' | 'failing' | 'slow'
  /** StrictMode calls code twice, which would draw other random numbers than Vue's. */
  isStrict: boolean
  /** Which run of the search this is, or is a repeat of. */
  turn?: number
  /** Other random numbers and another time, to see what depends on them. */
  isShifted?: boolean
}

export interface Script {
  steps: Step[]
  world: World
}

export interface Exploring {
  seed: number
  length: number
  /** Steps to keep away from, as `gistOf` gives them. */
  avoid?: string[]
  /** What is tried in this run does not count as tried, as the server is not its usual self. */
  isAside?: boolean
}

export interface PlayRequest {
  world: World
  script: Step[]
  /** Steps to make up after the script's. */
  explore?: Exploring
  /** Gives each step real time too, for what the simulated clock does not cover. */
  isPatient?: boolean
  stopsAtMiss?: boolean
}

export interface Run {
  /** As this side took them. It stops short at a crash. */
  steps: Step[]
  /** At the start, and after each step. */
  views: View[]
  /** Whether some step found nothing to act on. */
  hasMissed: boolean
}

/** Starts an app afresh, and plays a script on it. */
export type Play = (request: PlayRequest) => Promise<Run>

export const isAimed = (step: Step): step is Aimed => 'target' in step

export const withoutNumbers = (text: string): string => text.replace(/-?\d+([.,]\d+)*/g, '#')

/** The same for steps that a person would call the same thing, such as any row's Delete. */
export const gistOf = (step: Step | undefined): string =>
  step && isAimed(step)
    ? `${step.type} ${step.target.role} ${withoutNumbers(step.target.name)}`
    : (step?.type ?? 'start')

/** Whether a person would name this step. A gesture that was watched has many small ones around it. */
export function isNamed(step: Step): boolean {
  if (!isAimed(step) || step.type === 'blur') return true
  return step.type === 'key' && !step.half ? true : isDeliberate(step) || step.type === 'hover'
}

const TRAVELS = { back: 'Go back', forward: 'Go forward', reload: 'Reload the page' }

function stepInWords(step: Step): string {
  if (step.type === 'wait')
    return `Wait ${step.ms < 1000 ? `${step.ms} ms` : `${step.ms / 1000} s`}`
  if (step.type === 'open') return `Open ${step.address}`
  if (!isAimed(step)) return TRAVELS[step.type]
  const words = gestureInWords(step)
  if (step.isSecret) return words.replace(/^Type “.*?” in /, 'Type a password in ')
  return words + (step.declines ? ', and cancel the dialog' : '')
}

/** The steps that a person would name, and where each stands. */
export function stepsInWords(steps: Step[]): { words: string; at: number }[] {
  return steps.flatMap((step, at) => (isNamed(step) ? { words: stepInWords(step), at } : []))
}
