// Preloaded by .ci/run. Its processes are short and keep both cores busy, and inlining costs the
// optimising compiler more than it saves there. NODE_OPTIONS does not take this flag itself.
require('node:v8').setFlagsFromString('--no-turbo-inlining')
