import { defineEventHandler, readBody } from '#imports'
import { save } from '../parts/api'

// server/api/notes.post.ts
export default defineEventHandler(async (event) => {
  await save(await readBody(event))
  return { ok: true }
})
