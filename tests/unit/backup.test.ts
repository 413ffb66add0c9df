import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { MAX_FILE_BYTES } from '../../shared/tasks'
import { serializeBackup } from '../../shared/tasks/backup/format'
import { parseTasks } from '../../shared/tasks/backup/parse'
import { readFile, readResponse } from '../../shared/tasks/backup/read'
import { decodeText } from '../../shared/json/decode'
import './support/tasks'

const parse = (content) => parseTasks(decodeText(Buffer.from(content)))
const read = async (content) => parse(content).tasks
const utf16 = (text) => Buffer.from(text, 'utf16le')

const ENCODINGS = {
  'UTF-8': (text) => text,
  'UTF-8 with a BOM': (text) => `\ufeff${text}`,
  'UTF-16LE': utf16,
  'UTF-16LE with a BOM': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(text).swap16(),
  'UTF-16BE with a BOM': (text) => utf16(`\ufeff${text}`).swap16(),
}

const title = fc
  .string({ unit: 'binary', minLength: 1 })
  .map((text) => text.trim())
  .filter(Boolean)
const list = fc.uniqueArray(
  fc.record({ id: fc.string({ minLength: 1 }), title, completed: fc.boolean() }),
  {
    selector: ({ id }) => id,
  },
)

describe('reading', () => {
  it('imports whatever was exported, in each encoding', async () => {
    await fc.assert(
      fc.asyncProperty(
        list,
        fc.constantFrom(...Object.values(ENCODINGS)),
        async (tasks, encode) => {
          expect(await read(encode(serializeBackup(tasks)))).toEqual(tasks)
        },
      ),
    )
  })

  it('reads the usual shapes, and gives each task its own id', async () => {
    const shape = fc.record({
      wrapper: fc.constantFrom(null, 'tasks', 'todos'),
      titleKey: fc.constantFrom('title', 'name', 'text', 'Title'),
      doneKey: fc.constantFrom('completed', 'done'),
      id: fc.constantFrom(
        () => undefined,
        () => 7,
        (index) => index,
        (index) => ['a', 'a~2'][index % 2],
      ),
      spell: fc.constantFrom(Boolean, String, Number),
    })
    await fc.assert(
      fc.asyncProperty(list, shape, async (tasks, { wrapper, titleKey, doneKey, id, spell }) => {
        const items = tasks.map((task, index) => ({
          id: id(index),
          [titleKey]: task.title,
          [doneKey]: spell(task.completed),
          userId: 1,
        }))
        const result = await read(JSON.stringify(wrapper ? { total: 1, [wrapper]: items } : items))
        expect(result.map((task) => [task.title, task.completed])).toEqual(
          tasks.map((task) => [task.title, task.completed]),
        )
        expect(new Set(result.map((task) => task.id)).size).toBe(tasks.length)
      }),
    )
  })

  it.each([
    '{"todos":[{"id":1,"todo":"Milk // 2%","completed":true,"userId":5}]}',
    '{"format":"tandem-tasks","version":"1","tasks":[{"id":1,"title":"Milk // 2%","done":1}]}',
    '// Shopping\n[ /* first */ {"id":1,"title":"Milk // 2%","done":true,},\n]',
    'Here you are:\r\n\r\n```json\r\n[{"id":1,"title":"Milk // 2%","done":true}]\r\n```\r\nEnjoy!',
  ])('reads %j', (text) => {
    expect(parse(text)).toEqual({ tasks: [{ id: '1', title: 'Milk // 2%', completed: true }] })
  })

  it.each([
    [{ total: 1254, skip: 0, limit: 1 }, 'That was one page of a longer list: 1 of 1,254.'],
    [{ meta: { has_more: true } }, 'That was one page of a longer list.'],
    [{ total: 1, next: null }, undefined],
  ])('notices whether %j is one page of more', (paging, note) => {
    expect(parse(JSON.stringify({ todos: [{ todo: 'Milk' }], ...paging })).note).toBe(note)
  })

  it('refuses a backup that was cut short, with a place', async () => {
    await fc.assert(
      fc.asyncProperty(list, fc.nat(), async (tasks, cut) => {
        const text = serializeBackup(tasks).trimEnd()
        await expect(read(text.slice(0, 1 + (cut % (text.length - 1))))).rejects.toThrow(
          /line \d+, column \d+/,
        )
      }),
    )
  })

  it('answers any JSON with valid tasks or a message of its own', async () => {
    await fc.assert(
      fc.asyncProperty(fc.json(), async (text) => {
        const result = await read(text).catch((error) => error)
        if (result instanceof Error) expect(result.name).toBe('Error')
        else expect(result.filter((task) => typeof task.title !== 'string')).toEqual([])
      }),
    )
  })

  it('imports the export of a list at both limits', async () => {
    const tasks = Array.from({ length: 20_000 }, (_, i) => ({
      id: `task-${i}`,
      title: '語'.repeat(100),
      completed: false,
    }))
    expect(await read(serializeBackup(tasks))).toHaveLength(20_000)
  })
})

describe('refusing', () => {
  it.each([
    ['', 'It is empty.'],
    ['[\n{"title":"a"},\n,]', 'line 3, column 1'],
    ['Here:\n```json\n[{"title" "a"}]\n```', 'line 3, column 11'],
    ['```\n[]\n```\nor\n```\n[]\n```', 'second code block, at line 5'],
    ['[{"title":"a"}]\n```\n[]\n```', 'both inside and outside'],
    ['```\n[{"title":"a","title":"b"}]\n```', 'appears twice in one object, on line 2'],
    ['[] /* open', 'a comment is not closed'],
    ['[{"title":"a","todo":"b"}]', '“title” and “todo” disagree'],
    ['{"format":"tandem-tasks","version":"2","tasks":[]}', 'a version 2 backup'],
    ['{"format":"tandem-tasks","tasks":[]}', 'no “version”'],
    ['title,done\nMilk,true', 'line 1, column 1'],
    ['[{"title":"a"}]\n[]', 'more text after the end'],
    ['{"items":[]}', 'under “tasks” or “todos”'],
    ['{"tasks":[],"todos":[]}', '“tasks” and “todos” disagree'],
    ['{"format":"tandem-tasks","version":2,"tasks":[]}', 'version 2'],
    ['[{"title":"a"},"b"]', 'Task 2: it is "b"'],
    ['[{"title":" "}]', 'Task 1: its title is blank'],
    ['[{"title":7}]', 'Task 1: “title” is 7, not text'],
    ['[{"title":"a","name":"b"}]', '“title” and “name” disagree'],
    ['[{"title":"a","completed":"maybe"}]', '“completed” is "maybe"'],
    ['[{"title":"a","completed":true,"done":false}]', '“completed” and “done” disagree'],
    ['[{"title":"a","status":"done"}]', '“status” is "done"'],
    ['[{"title":"a","status":"Done "}]', '“status” is "Done "'],
    ['[{"title":"a","completedAt":"2026-01-02"}]', '“completedAt” is "2026-01-02"'],
    ['[\n{"title":"a","done":true,"done":false}]', '“done” appears twice in one object, on line 2'],
    [JSON.stringify([{ title: 'x'.repeat(2001) }]), 'Task 1: A title holds at most 2,000'],
    [JSON.stringify(Array(20_001).fill(0)), 'at most 20,000 tasks'],
    [JSON.stringify(Array(1001).fill({ title: 'x'.repeat(2000) })), 'at most 2,000,000 characters'],
    ['['.repeat(100_000), 'nested too deeply'],
    [
      Buffer.from('[\n{"title":"a"},\n{"title":"café"}]', 'latin1'),
      'Line 3 has bytes that are not valid UTF-8',
    ],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x5b, 0, 0, 0]), 'UTF-32'],
  ])('case %#', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message)
  })

  it('refuses a file past the limit before parsing it', async () => {
    const file = new Blob([Buffer.alloc(MAX_FILE_BYTES + 1)])
    await expect(readFile(file)).rejects.toThrow('limit of 10 MB')
  })

  it('stops reading a reply that never ends', async () => {
    const endless = new ReadableStream({
      pull: (controller) => controller.enqueue(new Uint8Array(1 << 20)),
    })
    await expect(readResponse(new Response(endless))).rejects.toThrow('limit of 10 MB')
  })
})
