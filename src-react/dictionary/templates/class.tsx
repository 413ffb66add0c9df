import clsx from 'clsx'

export function Tab({ isOn }: { isOn: boolean }) {
  return (
    <p className={clsx('tab', { on: isOn })} style={{ width: 80 }}>
      Home
    </p>
  )
}
