import { echo } from '../helpers/echo'

/** Offers text to the user as a file. */
export function download(fileName: string, text: string): void {
  if (echo.isOn) return
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }))
  link.download = fileName
  link.click()
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
