// Exists only in a frame.
declare module 'vue-react-tandem/test-runner' {
  export type TestResult = import('./runner').TestResult
  /** Runs the tests that the program has registered with `vitest`, afresh at each call. */
  export function runTests(): Promise<TestResult[]>
}
