import type { CSSProperties } from 'react'

export function Saved({ tint }: { tint: string }) {
  const style = { '--tint': tint } as CSSProperties

  return (
    <p className="note" style={style}>
      Saved
    </p>
  )
}
