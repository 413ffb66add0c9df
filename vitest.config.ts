import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { compiledTasks } from './tooling/vite/compiled-tasks.ts'

export default defineConfig({
  plugins: [vue(), react(), compiledTasks()],
  test: { include: ['tests/unit/**/*.test.{ts,tsx}'], testTimeout: 60_000, maxWorkers: '100%' },
})
