import { Editor } from '../parts/components'

export function Page({ userId }: { userId: string }) {
  return <Editor key={userId} />
}
