import { REPLIES_FILE } from '../../../shared/sandbox/file-names'

const REPLIES = `{
  "GET https://example.com/users/*": { "name": "Ada" },
  "POST /login": { "$status": 401, "$body": { "error": "Wrong password" } }
}
`

const NEW_COMPONENTS: Record<string, string> = {
  vue: '<script setup lang="ts"></script>\n\n<template>\n  <p>Hello</p>\n</template>\n',
  tsx: 'export function NAME() {\n  return <p>Hello</p>\n}\n',
}

/** What a new file starts with: a small component if it is named like one, sample replies, or nothing. */
export function starterFor(file: string): string {
  if (file === REPLIES_FILE) return REPLIES
  const [, stem = '', extension = ''] = /(?:^|\/)([A-Z]\w*)\.(\w+)$/.exec(file) ?? []
  return NEW_COMPONENTS[extension]?.replace('NAME', stem) ?? ''
}
