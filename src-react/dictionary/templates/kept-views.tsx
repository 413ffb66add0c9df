import { Activity, useState } from 'react'
import { Editor } from '../parts/components'

export function Pane({ isEditing }: { isEditing: boolean }) {
  const [wasShown, setWasShown] = useState(isEditing)
  if (isEditing && !wasShown) setWasShown(true)
  if (!wasShown) return null

  return (
    <Activity mode={isEditing ? 'visible' : 'hidden'}>
      <Editor />
    </Activity>
  )
}
