import { effectScope, ref, type Ref } from 'vue'
import { useRouter } from 'vue-router'
import type { Framework } from '../../../shared/helpers/framework'
import { routerAddress } from './address'
import { createDesk, type Desk } from './desk'
import { createTimeline, type Timeline } from './timeline'

interface Session {
  desk: Desk
  timeline: Timeline
  /** The undo keys go to the pane that was used last. */
  lastPane: Framework
  /** Import, export and the demo tools fold away, to leave room for the trace. */
  areToolsShown: Ref<boolean>
}

let session: Session | undefined

function start(): Session {
  const router = useRouter()
  const timeline = createTimeline(() => desk.pair)
  const { isFlashing } = timeline
  const wasFlashing = isFlashing.value

  // Everything mounts at the start, and a page that opens all aflash explains nothing.
  isFlashing.value = false
  timeline.begin({ title: 'Opened the page' })
  const desk = createDesk(routerAddress(router), timeline)
  isFlashing.value = wasFlashing
  timeline.publish()

  // By the time another `popstate` listener ran, the router would have finished.
  router.options.history.listen(() => timeline.begin({ title: 'Changed the address' }))

  return { desk, timeline, lastPane: 'vue', areToolsShown: ref(false) }
}

/** The apps and their trace outlive the view, so a visit to a lesson loses neither. */
export function useSession(): Session {
  return (session ??= effectScope(true).run(start)!)
}

export function paneOf(target: EventTarget | null): Framework | undefined {
  const root = target instanceof Element ? target.closest('.app-root') : null
  return root?.closest<HTMLElement>('[data-pane]')?.dataset.pane as Framework | undefined
}
