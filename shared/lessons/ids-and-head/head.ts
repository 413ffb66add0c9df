export function logHead() {
  const meta = document.head.querySelector('meta[name=description]')
  console.log(document.title)
  console.log(meta?.getAttribute('content'))
}
