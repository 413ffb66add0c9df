import entries from 'virtual:lesson-search'
import { createSearch } from '../../../shared/lessons/search'

export const searchLessons = createSearch(entries)
