import { serveCompiler } from '../../shared/sandbox/worker'
import { compileVue } from './compile'

serveCompiler((files) => ({ result: compileVue(files), hints: [] }))
