import { serveCompiler } from '../../shared/sandbox/worker'
import { compileReact } from './compile'

serveCompiler((files) => ({ result: compileReact(files), hints: [] }))
