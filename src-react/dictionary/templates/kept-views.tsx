import { Activity } from 'react'
import { Editor } from '../parts/components'

export function Pane({ isEditing }: { isEditing: boolean }) {
  return (
    <Activity mode={isEditing ? 'visible' : 'hidden'}>
      <Editor />
    </Activity>
  )
}
