import { instrument as instrumentReact } from '../../../src-react/trace'
import { instrument as instrumentVue } from '../../trace'

/** Makes the task managers' components traceable. Their source, and the single-app pages, stay as they are. */
export function instrumentComponents(): void {
  const sfcs = import.meta.glob<object>('../../tasks/*.vue', { eager: true, import: 'default' })
  for (const [path, component] of Object.entries(sfcs)) {
    instrumentVue(component, /(\w+)\.vue$/.exec(path)![1]!)
  }

  const modules = import.meta.glob<object>('../../../src-react/tasks/Task*.tsx', { eager: true })
  for (const [name, component] of Object.values(modules).flatMap(Object.entries)) {
    instrumentReact(component, name)
  }
}
