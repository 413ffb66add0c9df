import { memo } from 'react'

export const Name = memo(function Name({ name }: { name: string }) {
  return <p>{name}</p>
})
