// npm runs `prepare` to pack the project and to install it from git, and both need a build. It also
// runs it after installing a checkout's own dependencies, where a build would only be a wait.
import { execSync } from 'node:child_process'

const { npm_command: command, INIT_CWD: startedIn } = process.env
const isSettingUpCheckout = ['ci', 'install'].includes(command) && startedIn === process.cwd()
// npm 10 runs `prepare` for `npm pack --ignore-scripts` too.
const isIgnoringScripts = process.env.npm_config_ignore_scripts === 'true'

// To stderr, because `npm pack` prints the tarball's name on stdout.
if (!isSettingUpCheckout && !isIgnoringScripts)
  execSync('npm run build', { stdio: ['ignore', 2, 2] })
