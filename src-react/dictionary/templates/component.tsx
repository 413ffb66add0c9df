import { Editor, Preview } from '../parts/components'

export function Pane({ isEditing }: { isEditing: boolean }) {
  const View = isEditing ? Editor : Preview

  return <View />
}
