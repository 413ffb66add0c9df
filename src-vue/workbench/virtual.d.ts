// Modules that the plugins in tooling/vite make.

declare module 'virtual:task-sources' {
  const pairs: import('../../shared/code/task-sources').SourcePair[]
  export default pairs
}

declare module 'virtual:frame-packs' {
  export default function urlOfPack(name: string): string
}

declare module 'virtual:lesson-names' {
  const lessons: import('../../shared/lessons/lesson').LessonName[]
  export default lessons
}

declare module 'virtual:lessons' {
  const lessons: import('../../shared/lessons/lesson').LessonSummary[]
  export default lessons
}

declare module 'virtual:lesson-search' {
  const entries: import('../../shared/lessons/lesson').SearchEntry[]
  export default entries
}

declare module 'virtual:lesson-loaders' {
  type Lesson = import('../../shared/sandbox/example').Lesson
  type Exercise = import('../../shared/sandbox/example').Exercise
  type LoadExercises = () => Promise<{ default: Exercise[] }>
  const loaders: Map<string, () => Promise<{ default: Lesson; loadExercises: LoadExercises }>>
  export default loaders
}

declare module 'virtual:compiled-tasks' {
  export const mount: typeof import('../../src-react/tasks/mount').mount
}

declare module 'virtual:dictionary-names' {
  const entries: import('../../shared/dictionary/entry').EntrySummary[]
  export default entries
}

declare module 'virtual:dictionary-names-url' {
  const url: string
  export default url
}

declare module 'virtual:dictionary' {
  const entries: import('./dictionary/entry').Entry[]
  export default entries
}

declare module 'virtual:capstone-steps' {
  type Step = import('./capstone/step').CapstoneStep
  const steps: { slug: string; title: string; load(): Promise<{ default: Step }> }[]
  export default steps
}
