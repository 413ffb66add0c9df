import * as v from 'valibot'
import { FIRST_HOUR } from '../../../shared/lessons/order'
import { progress } from '../work/progress'
import { storedMap } from '../work/stored-map'
import { lessonTitle, neighbourOf } from './catalogue'

export interface Stop {
  title: string
  to: string
}

const visits = storedMap(
  'tandem:v1:visit:',
  v.object({ title: v.string(), to: v.pipe(v.string(), v.regex(/^\/(lessons|capstone)\//)) }),
)

export const noteVisit = (stop: Stop): void => visits.set('last', stop)
export const lastVisit = (): Stop | undefined => visits.values.get('last')

/** Someone who has read nothing but the first hour is kept on it. Others go on in order. */
export function lessonAfter(slug: string): Stop {
  const isOnFirstHour = [...progress.keys()].every((id) => FIRST_HOUR.includes(id.split('/')[0]!))
  const next =
    (isOnFirstHour && FIRST_HOUR[FIRST_HOUR.indexOf(slug) + 1]) || neighbourOf(slug, 1)?.slug
  return next
    ? { title: lessonTitle(next), to: `/lessons/${next}` }
    : { title: 'the capstone', to: '/capstone' }
}
