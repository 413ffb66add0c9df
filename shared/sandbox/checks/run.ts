import { configure } from '@testing-library/dom'
import { stopAll } from '../../helpers/emitter'
import type { Expectation } from '../../lessons/checks'
import { messageOf, shorten } from '../../helpers/text'
import { installApi } from '../frame/api'
import { resetStorage } from '../frame/environment'
import { loadProgram } from '../frame/program'
import type { Session } from '../frame/session'
import type { CheckRequest, Outcome } from '../messages'
import { describeProblem, hasImport, type Program } from '../program'
import { installClock } from './clock'
import { trackListeners } from './listeners'
import { createPage } from './page'

// Testing Library's own errors end with a dump of the DOM, which is no help to a learner.
configure({ getElementError: (message) => new Error(message?.split('\n')[0]) })

/** The bundler indents all that is inside a declaration, so the next line that it does not ends it. */
function sourceOf({ code }: Program, name: string): string {
  const declaration = new RegExp(
    `^(async )?(function|class|var|let|const) ${name}\\b[^]*?(?=\\n[^\\s}]|(?![^]))`,
    'm',
  )
  return declaration.exec(code)?.[0].replace(/^\s*\/\/.*$/gm, '') ?? ''
}

async function runOne(
  session: Session,
  program: Program,
  { that, allow, api, run }: Expectation,
  allWarnings: string[],
): Promise<Outcome> {
  const logs: string[] = []
  const warnings: string[] = []
  const renders = new Map<string, number>()
  let crash: string | undefined

  const stopListening = stopAll(
    session.logs.on(({ level, text }) => {
      if (level === 'log') return logs.push(text)
      allWarnings.push(text)
      if (!allow?.test(text)) warnings.push(text)
    }),
    session.problems.on((problem) => {
      allWarnings.push(problem.message)
      if (!allow?.test(problem.message))
        crash ??= `The code threw an error. ${describeProblem(problem)}`
    }),
    session.events.on((event) => {
      if (event.kind !== 'render' || event.phase === 'unmounted') return
      renders.set(event.name, (renders.get(event.name) ?? 0) + 1)
    }),
  )

  resetStorage()
  const clock = installClock()
  const page = createPage(
    {
      framework: program.framework,
      api: installApi({ delay: 20, mode: 'steady', ...api }, program),
      logs: () => [...logs],
      warnings: () => [...allWarnings],
      renders: (component) => renders.get(component) ?? 0,
      source: (name) => sourceOf(program, name),
      imports: (library, name) => hasImport(program, library, name),
    },
    session,
    clock,
    () => crash !== undefined,
  )

  let failure: string | undefined
  try {
    await session.start(program, { holdsTests: true })
    // Vue ignores a bubbling event from the very millisecond in which it added the listener.
    await clock.advance(1)
    await run(page)
  } catch (error) {
    failure = messageOf(error)
  }
  stopListening()
  session.stop()
  await clock.uninstall()

  // A crash is the cause of whatever the check then missed.
  failure = crash ?? failure
  return { that, failure: failure && shorten(failure, 2000), warnings: warnings.slice(0, 20) }
}

export async function runSuite(
  session: Session,
  program: Program,
  request: CheckRequest,
): Promise<Outcome[]> {
  const expectations = ((await loadProgram(request.checks, {}))[request.suite] ??
    []) as Expectation[]
  // A learner's user-event adds its listeners to the document once, and they must outlast each clean-up.
  const userEvent = session.libraries['@testing-library/user-event']?.userEvent
  ;(userEvent as { setup(): void } | undefined)?.setup()
  const listeners = trackListeners()

  const outcomes: Outcome[] = []
  const warnings: string[] = []
  for (const expectation of expectations) {
    const outcome = await runOne(session, program, expectation, warnings)
    listeners.removeAll()
    outcomes.push(outcome)
    if (outcome.failure && request.stopAtFailure) break
  }
  return outcomes
}

export type RunSuite = typeof runSuite
