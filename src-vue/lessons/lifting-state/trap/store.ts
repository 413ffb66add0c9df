import { reactive } from 'vue'
import { firstTasks } from '../../../../shared/lessons/lifting-state/tasks'

// Each component that reads this is subscribed to it.
export const tasks = reactive(firstTasks())
