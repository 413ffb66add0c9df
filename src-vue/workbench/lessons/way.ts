import * as v from 'valibot'
import { FIRST_HOUR } from '../../../shared/lessons/order'
import { storedMap } from '../work/stored-map'
import { lessonTitle, neighbourOf } from './catalogue'

export interface Stop {
  title: string
  to: string
}

const visits = storedMap(
  'tandem:v1:visit:',
  v.object({
    title: v.string(),
    to: v.pipe(v.string(), v.regex(/^\/(lessons|capstone)\//)),
    isOnFirstHour: v.optional(v.boolean()),
  }),
)

export const lastVisit = (): Stop | undefined => visits.values.get('last')

let wantsFirstHour = visits.values.get('last')?.isOnFirstHour ?? false

/** For the lesson list's links: the first hour, or every lesson in order. A detour changes neither. */
export function chooseWay(way: 'first hour' | 'all'): void {
  wantsFirstHour = way === 'first hour'
}

export const isOnFirstHour = (slug: string): boolean => wantsFirstHour && FIRST_HOUR.includes(slug)

export const noteVisit = (stop: Stop): void =>
  visits.set('last', { ...stop, isOnFirstHour: wantsFirstHour })

export function lessonAfter(slug: string): Stop {
  const next = isOnFirstHour(slug)
    ? FIRST_HOUR[FIRST_HOUR.indexOf(slug) + 1]
    : neighbourOf(slug, 1)?.slug
  if (next) return { title: lessonTitle(next), to: `/lessons/${next}` }
  return isOnFirstHour(slug)
    ? { title: 'the first hour is done, so bring a component of your own', to: '/playground' }
    : { title: 'the capstone', to: '/capstone' }
}
