export { compareInFrames } from '../../../shared/sandbox/behaviour/frames'
export { stepsInWords } from '../../../shared/sandbox/behaviour/script'
export { likelyCause } from '../../../shared/sandbox/behaviour/causes'
export { runChecks } from '../../../shared/sandbox/host'
