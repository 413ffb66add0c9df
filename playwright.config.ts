import { defineConfig } from '@playwright/test'
import { launchOptions } from './tests/browser.js'

// Each test loads esbuild afresh, and would end before optimising its WebAssembly had paid off.
const UNOPTIMISED_WASM = '--js-flags=--liftoff-only'

export default defineConfig({
  testDir: 'tests/e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // Much of a lesson's check is waiting, so even two cores keep three workers busy.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: {
    launchOptions: await launchOptions([UNOPTIMISED_WASM]),
    viewport: { width: 1280, height: 720 },
  },
})
