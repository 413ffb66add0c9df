import * as esbuild from 'esbuild-wasm'
import { createBundler } from '../compile/bundler'
import type { Toolchain } from '../compile/toolchain'
import { serve } from './calls'
import { hurryTimers } from './hurry-timers'

const toolchain: Toolchain = { esbuild }

const methods = {
  ...createBundler(toolchain),
  async start(wasm: Blob): Promise<void> {
    const wasmModule = await WebAssembly.compile(await wasm.arrayBuffer())
    await esbuild.initialize({ wasmModule, worker: false })
  },
  /** Takes in a CommonJS script whose exports are part of a `Toolchain`. */
  async extend(script: Blob): Promise<void> {
    const module = { exports: {} }
    new Function('module', 'exports', await script.text())(module, module.exports)
    Object.assign(toolchain, module.exports)
  },
}

export type BundlerMethods = typeof methods

hurryTimers()
serve(methods)
