import { messageOf } from '../../helpers/text'
import { decodeText } from '../../json/decode'
import { parseTasks } from './parse'

self.onmessage = async ({ data }: MessageEvent<Blob>) => {
  try {
    self.postMessage(parseTasks(decodeText(new Uint8Array(await data.arrayBuffer()))))
  } catch (error) {
    self.postMessage(messageOf(error))
  }
}
