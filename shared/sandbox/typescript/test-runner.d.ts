// `vue-react-tandem/test-runner`, as the editor sees it.
import type { TestResult } from '../testing/runner'

export function runTests(): Promise<TestResult[]>
