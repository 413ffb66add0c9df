import { spawn } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'

/** Starts a server, and resolves with the first address that it prints. */
export function startServer(command, options = {}) {
  // In a group of its own, because npm runs the real server as a grandchild.
  const child = spawn(command, { shell: true, detached: true, ...options })
  const stop = () =>
    process.platform === 'win32'
      ? spawn(`taskkill /t /f /pid ${child.pid}`, { shell: true })
      : process.kill(-child.pid)
  let output = ''
  let errors = ''

  return new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      output += stripVTControlCharacters(String(chunk))
      const url = /http:\/\/\S+:\d+\//.exec(output)?.[0]
      if (url) resolve({ url, stop })
    })
    // Kept apart, as a refusal to start may name the address of a server that is already running.
    child.stderr.on('data', (chunk) => (errors += chunk))
    child.on('close', () => reject(new Error(`“${command}” ended:\n${output}${errors}`)))
  })
}
