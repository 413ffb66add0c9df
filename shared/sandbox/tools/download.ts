/** Called as bytes arrive. `total` is 0 where the server does not say. */
export type OnProgress = (loaded: number, total: number) => void

/** Fetches a file with `fetch`, which unlike `import()` does not remember a failure. */
export async function download(
  url: string,
  isGzipped: boolean,
  onProgress: OnProgress,
): Promise<Blob> {
  const response = await fetch(url)
  if (!response.ok || !response.body) throw new Error(`status ${response.status}`)
  const total = Number(response.headers.get('Content-Length'))
  let loaded = 0
  const counted = response.body.pipeThrough(
    new TransformStream<Uint8Array<ArrayBuffer>, BufferSource>({
      transform(chunk, controller) {
        onProgress((loaded += chunk.length), total)
        controller.enqueue(chunk)
      },
    }),
  )
  const body = isGzipped ? counted.pipeThrough(new DecompressionStream('gzip')) : counted
  return new Response(body).blob()
}
