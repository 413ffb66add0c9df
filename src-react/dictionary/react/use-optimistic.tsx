import { useOptimistic } from 'react'

interface Props {
  likes: number
  likeAction: () => Promise<void>
}

export function Likes({ likes, likeAction }: Props) {
  const [shown, setShown] = useOptimistic(likes)

  async function like() {
    setShown(shown + 1)
    await likeAction()
  }

  return (
    <form action={like}>
      <button>{shown}</button>
    </form>
  )
}
