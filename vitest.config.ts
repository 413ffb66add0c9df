import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { compiledTasks } from './tooling/vite/compiled-tasks.ts'

export default defineConfig({
  plugins: [vue(), react(), compiledTasks()],
  test: {
    include: ['tests/{unit,content}/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    // The compilers make much short-lived garbage, and Node leaves little room for it. A worker
    // lives for seconds, so inlining costs the optimising compiler more than it saves.
    execArgv: ['--max-semi-space-size=64', '--no-turbo-inlining'],
    // No test measures time. These only end one that hangs, however busy the machine is.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
  },
})
