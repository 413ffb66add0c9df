// No server stands behind `public/`. So an image whose address was put together, or came in some
// data, gets its file when it fails to load.
import type { Program } from '../program'

let images: Program['images']

window.addEventListener(
  'error',
  (event) => {
    const image = event.target
    if (!(image instanceof HTMLImageElement)) return
    const address =
      image
        .getAttribute('src')
        ?.replace(/^(\.?\/)?/, '/')
        .replace(/[?#].*/, '') ?? ''
    const [, url] =
      Object.entries(images ?? {}).find(([path]) => [path, encodeURI(path)].includes(address)) ?? []
    if (!url) return
    event.stopImmediatePropagation()
    image.src = url
  },
  true,
)

export function serveImages(program: Program): void {
  images = program.images
}
