// npm runs `prepare` to pack the project and to install it from git or from a clone, and each needs
// a build. It also runs it after installing a checkout's own dependencies, where that is only a wait.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'

const { npm_command: command, INIT_CWD: startedIn, npm_config_location: location } = process.env
const isGlobal = process.env.npm_config_global === 'true' || location === 'global'
const isSettingUpCheckout =
  ['ci', 'install'].includes(command) && startedIn === process.cwd() && !isGlobal
// npm 10 runs `prepare` for `npm pack --ignore-scripts` too.
const isIgnoringScripts = process.env.npm_config_ignore_scripts === 'true'

// The outer command's settings would send an inner one to the global folder.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|prefix)$/i.test(name),
  ),
)
// To stderr, because `npm pack` prints the tarball's name on stdout.
const run = (script) => execSync(script, { env, stdio: ['ignore', 2, 2] })

if (!isSettingUpCheckout && !isIgnoringScripts) {
  // Installing from a folder only links to it, and brings none of the build's tools.
  if (!existsSync('node_modules/vite')) run('npm ci --include=dev')
  run('npm run build')
}
