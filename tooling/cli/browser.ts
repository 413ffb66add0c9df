import open from 'open'

/** A missing launcher is reported later, as an event that would otherwise end the process. */
export async function openBrowser(url: string, onFailure: () => void): Promise<void> {
  try {
    const launcher = await open(url)
    launcher.once('error', onFailure)
    launcher.once('exit', (code) => code && onFailure())
  } catch {
    onFailure()
  }
}
