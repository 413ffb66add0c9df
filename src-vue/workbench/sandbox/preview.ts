import { onScopeDispose, shallowReactive, watch } from 'vue'
import { createEmitter, type Emitter } from '../../../shared/helpers/emitter'
import type { Framework } from '../../../shared/helpers/framework'
import type { ApiSettings } from '../../../shared/lessons/checks'
import type { Gesture } from '../../../shared/mirror/gesture'
import type { Screen } from '../../../shared/mirror/screen'
import { createFrame, type Frame } from '../../../shared/sandbox/host'
import { runtimeOf } from '../../../shared/sandbox/libraries'
import type { FromFrame, LogLine, ToFrame } from '../../../shared/sandbox/messages'
import type { Problem, Program } from '../../../shared/sandbox/program'
import type { Step } from '../../../shared/trace/events'
import { regionRequests, searchRequests } from '../shell/shortcuts'
import { theme } from '../shell/theme'
import { frameSetup, loadFont } from './setup'

const MAX_LOG_LINES = 200

export interface PreviewState {
  isShowing: boolean
  /** A frame is being started, out of sight. */
  isStarting: boolean
  height: number
  logs: LogLine[]
  steps: Step[]
  problem: Problem | undefined
  screen?: Screen
  /** Where the app's router is, if it has one. */
  address?: string
}

export interface Preview {
  /** Holds the frames. */
  readonly element: HTMLElement
  readonly state: Readonly<PreviewState>
  /** All that the frame on show says. */
  readonly messages: Emitter<[FromFrame]>
  send(message: ToFrame): void
  run(program: Program): void
  /** Starts the program on show again, unless another is starting. */
  rerun(): void
  /** Has a frame ready for the next run, and for each one after it. */
  keepWarm(): void
}

/** Runs each program in a fresh frame, which replaces the one on show only if it starts well. */
export function usePreview(framework: Framework, title: string, api: ApiSettings): Preview {
  const element = document.createElement('div')
  const state = shallowReactive<PreviewState>({
    isShowing: false,
    isStarting: false,
    height: 0,
    logs: [],
    steps: [],
    problem: undefined,
  })
  const frames: Partial<Record<'shown' | 'starting' | 'spare', Frame>> = {}
  const messages = createEmitter<[FromFrame]>()
  let isWarm = false
  /** Someone has used the frame on show, or its twin. */
  let isInUse = false
  let shownProgram: Program | undefined

  function drop(role: keyof typeof frames): void {
    frames[role]?.destroy()
    delete frames[role]
  }

  function addFrame(runtime?: string): Frame {
    const frame = createFrame(element, framework, frameSetup(), runtime)
    Object.assign(frame.element, { inert: true, title: 'Starting' })
    void loadFont().then((font) => frame.configure({ font }))
    return frame
  }

  function warmUp(): void {
    if (isWarm) frames.spare ??= addFrame()
  }

  function noteUse({ gesture }: { gesture: Gesture }): void {
    isInUse ||= gesture.type !== 'hover'
  }

  function apply(message: FromFrame): void {
    if (message.type === 'gesture') noteUse(message)
    // It never shrinks, and grows only until it is used, or a control would move under the pointer.
    if (message.type === 'resized' && !isInUse)
      state.height = Math.max(state.height, message.height)
    if (message.type === 'traced') state.steps = message.steps
    if (message.type === 'logged') state.logs = [...state.logs, message.line].slice(-MAX_LOG_LINES)
    if (message.type === 'failed' || message.type === 'halted') state.problem = message.problem
    if (message.type === 'halted') {
      drop('shown')
      state.isShowing = false
      state.screen = state.address = undefined
    }
    if (message.type === 'seen')
      Object.assign(state, { screen: message.screen, address: message.address })
    if (element.contains(document.activeElement)) {
      if (message.type === 'shortcut') searchRequests.emit()
      if (message.type === 'left') regionRequests.emit(message.isBackwards)
    }
    messages.emit(message)
  }

  function show(frame: Frame, early: FromFrame[]): void {
    drop('shown')
    delete frames.starting
    frames.shown = frame
    isInUse = false
    Object.assign(frame.element, { inert: false, title })
    Object.assign(state, { isShowing: true, logs: [], steps: [], problem: undefined })
    early.forEach(apply)
  }

  function run(program: Program): void {
    drop('starting')
    const frame = (frames.starting = frames.spare ?? addFrame(runtimeOf(program)))
    delete frames.spare
    const early: FromFrame[] = []
    state.isStarting = true

    frame.configure({ theme: theme.value, api: { ...api } })
    frame.run(program, (message) => {
      if (frame === frames.shown) return apply(message)
      early.push(message)
      if (message.type !== 'started' && message.type !== 'halted') return
      state.isStarting = false

      const failure =
        message.type === 'halted' ? message : early.find(({ type }) => type === 'failed')
      if (failure && 'problem' in failure && frames.shown) {
        drop('starting')
        state.problem = failure.problem
        // What the failed run logged is how its author finds the fault.
        state.logs = []
        early.filter(({ type }) => type === 'logged').forEach(apply)
      } else {
        shownProgram = program
        show(frame, early)
      }
      warmUp()
    })
  }

  watch([theme, api], () => {
    for (const frame of Object.values(frames))
      frame.configure({ theme: theme.value, api: { ...api } })
  })
  onScopeDispose(() => Object.values(frames).forEach((frame) => frame.destroy()))

  return {
    element,
    state,
    messages,
    send(message) {
      if (message.type === 'repeat') noteUse(message)
      frames.shown?.send(message)
    },
    run,
    rerun() {
      if (shownProgram && !frames.starting) run(shownProgram)
    },
    keepWarm() {
      isWarm = true
      if (!frames.starting) warmUp()
    },
  }
}
