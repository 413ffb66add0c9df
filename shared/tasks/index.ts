// Published as `vue-react-tandem/tasks`, so nothing here may need a browser or a framework.
export type { Theme } from '../browser/theme'
export * from './actions'
export type { Change } from './change'
export * from './limits'
export { tasksReducer } from './reducer'
export * from './selectors'
export * from './state'
export type { Task, TaskList } from './task'
