// @vitest-environment jsdom
// One test file, as loading the compilers for each would take longer than the tests do.
import './components'
import './effects'
import './notes'
import './projects'
import './state'
import './template'
