import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [vue(), react()],
  test: { include: ['tests/unit/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
})
