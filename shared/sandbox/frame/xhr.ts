// `XMLHttpRequest`, on top of the frame's `fetch`, so that both get the same answers.
import { newMockXhr } from 'mock-xmlhttprequest'

const FrameRequest = newMockXhr()
type Sent = Parameters<NonNullable<typeof FrameRequest.onSend>>[0]

async function answer(request: Sent, xhr: XMLHttpRequest): Promise<void> {
  const { url, method, body } = request
  const controller = new AbortController()
  for (const type of ['abort', 'timeout']) xhr.addEventListener(type, () => controller.abort())
  const response = await fetch(url, { method, body, signal: controller.signal }).catch(() => {})
  const isBytes = xhr.responseType === 'blob' || xhr.responseType === 'arraybuffer'
  const content =
    await response?.[!isBytes ? 'text' : xhr.responseType === 'blob' ? 'blob' : 'arrayBuffer']()
  if (controller.signal.aborted) return
  if (!response) return request.setNetworkError()
  request.respond(response.status, Object.fromEntries(response.headers), content)
}

FrameRequest.onSend = (request, xhr) => void answer(request, xhr)
window.XMLHttpRequest = FrameRequest
