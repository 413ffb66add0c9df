import { useMemo } from 'react'

export function Names({ names }: { names: string[] }) {
  const count = names.length
  const sorted = useMemo(() => names.toSorted(), [names])

  return (
    <p>
      {count}: {sorted.join(', ')}
    </p>
  )
}
