import { defineConfig } from '@playwright/test'
import { launchOptions } from './tests/browser.js'

// A page lives for seconds, so optimising WebAssembly and collecting garbage early never pay off.
const THRIFTY = [
  '--js-flags=--liftoff-only --min-semi-space-size=32',
  '--enable-features=NetworkServiceInProcess2',
]

export default defineConfig({
  testDir: 'tests/e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // Much of a lesson's check is waiting, so even two cores keep three workers busy.
  workers: 3,
  // No test measures time. These only end one that has failed, however busy the machine is.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  reporter: 'dot',
  use: {
    launchOptions: await launchOptions(THRIFTY),
    actionTimeout: 60_000,
    viewport: { width: 1280, height: 720 },
  },
})
