import { echo } from '../helpers/echo'

/** Offers JSON text, or a blob of any type, to the user as a file. */
export function download(fileName: string, content: string | Blob): void {
  if (echo.isOn) return
  const link = document.createElement('a')
  const blob = content instanceof Blob ? content : new Blob([content], { type: 'application/json' })
  link.href = URL.createObjectURL(blob)
  link.download = fileName
  link.click()
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
