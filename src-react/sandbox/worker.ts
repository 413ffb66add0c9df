import { findHabits } from '../../shared/sandbox/habits/find'
import { sizeProblem } from '../../shared/sandbox/program'
import { serveCompiler } from '../../shared/sandbox/worker'
import { compileReact } from './compile'

serveCompiler((files) => {
  const scripts = sizeProblem(files)
    ? []
    : Object.entries(files).filter(([name]) => !name.endsWith('.css'))
  return {
    result: compileReact(files),
    hints: scripts.flatMap(([file, source]) =>
      findHabits(source).map((habit) => ({ ...habit, file })),
    ),
  }
})
