import { memo, useDeferredValue } from 'react'
import { Results } from '../parts/components'

const MemoResults = memo(Results)

export function Search({ query }: { query: string }) {
  const deferred = useDeferredValue(query)

  return <MemoResults query={deferred} />
}
