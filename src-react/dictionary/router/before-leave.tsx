import { useBlocker } from 'react-router'

export function LeaveGuard({ isDirty }: { isDirty: boolean }) {
  const blocker = useBlocker(isDirty)
  if (blocker.state !== 'blocked') return null

  return (
    <>
      <button onClick={() => blocker.proceed()}>Leave</button>
      <button onClick={() => blocker.reset()}>Stay</button>
    </>
  )
}
