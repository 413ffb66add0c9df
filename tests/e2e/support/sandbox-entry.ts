import { firstDifference } from '../../../shared/mirror/difference'
import { createHiddenFrame } from '../../../shared/sandbox/host'

export { compareInFrames } from '../../../shared/sandbox/behaviour/frames'
export { stepsInWords } from '../../../shared/explorer/script'
export { likelyCause } from '../../../shared/sandbox/behaviour/causes'
export { runChecks } from '../../../shared/sandbox/host'

function firstScreen(program, setup) {
  const frame = createHiddenFrame(program.framework, setup)
  return new Promise((resolve, reject) => {
    function hear({ type, run, problem }) {
      if (type === 'played') resolve(run.views[0].screen)
      if (type === 'halted') reject(new Error(problem.message))
    }
    frame.run(program, hear, 'play')
    frame.send({
      type: 'play',
      request: { world: { server: 'steady', isStrict: true }, script: [], isPatient: true },
    })
  }).finally(frame.destroy)
}

export async function differenceAtStart(programs, setup) {
  return firstDifference(
    ...(await Promise.all(programs.map((program) => firstScreen(program, setup)))),
  )
}
