import base from '../../playwright.config'

export default {
  ...base,
  testDir: '.',
  workers: 1,
  timeout: 30 * 60_000,
  outputDir: '../../test-results/bench',
}
