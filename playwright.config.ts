import { defineConfig } from '@playwright/test'
import { launchOptions } from './tests/browser.js'

export default defineConfig({
  testDir: 'tests/e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // Much of a lesson's check is waiting, so even two cores keep three workers busy.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { launchOptions: await launchOptions(), viewport: { width: 1280, height: 720 } },
})
