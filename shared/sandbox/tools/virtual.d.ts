// Made by tooling/packs/tools.ts.
declare module 'virtual:tasks-library' {
  /** The source of `vue-react-tandem/tasks`, by path under `shared/`. */
  const sources: Record<string, string>
  export default sources
}
