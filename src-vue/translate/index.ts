export type { Files, Link, Note, Translation } from './result'
export { sampleApp, type SampleApp } from './sample/sample-app'
export { translate } from './translate'
