import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { launchOptions } from '../../browser.js'

const { executablePath, env = process.env } = await launchOptions()
/** With this, the command finds the browser that the tests use. */
export const browserEnv = { ...env, CHROME_PATH: executablePath }

/** Starts `tandem compare`. `ended` gives its exit code and what it printed. */
export function startCompare(args, extraEnv) {
  const child = spawn(process.execPath, ['lib/tandem.js', 'compare', ...args.map(String)], {
    env: { ...browserEnv, ...extraEnv },
  })
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]).then(
    ([stdout, stderr, [status]]) => ({ status, stdout, stderr }),
  )
  return { child, ended }
}

export const compare = (...args) => startCompare(args).ended

/** A server that notes each request. `answer` gives a page's HTML, or data, or answers for itself. */
export async function listen(answer) {
  const seen = []
  const server = createServer(async (request, response) => {
    const body = await text(request)
    seen.push(`${request.method} ${request.url} ${body}`.trim())
    const reply = answer(request, response, body)
    if (typeof reply === 'string')
      response.setHeader('Content-Type', 'text/html; charset=utf-8').end(reply)
    else if (Array.isArray(reply)) response.end(JSON.stringify(reply))
  }).unref()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${server.address().port}/`, seen }
}
