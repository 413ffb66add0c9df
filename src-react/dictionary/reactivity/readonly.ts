import { useState } from 'react'

export function useTags() {
  const [tags, setTags] = useState<readonly string[]>([])
  const add = (tag: string) => setTags((old) => [...old, tag])
  return { tags, add }
}
