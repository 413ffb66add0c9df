const NEW_COMPONENTS: Record<string, string> = {
  vue: '<script setup lang="ts"></script>\n\n<template>\n  <p>Hello</p>\n</template>\n',
  tsx: 'export function NAME() {\n  return <p>Hello</p>\n}\n',
}

/** What a new file starts with: a small component if it is named like one, or else nothing. */
export function starterFor(file: string): string {
  const [, stem = '', extension = ''] = /^([A-Z]\w*)\.(\w+)$/.exec(file) ?? []
  return NEW_COMPONENTS[extension]?.replace('NAME', stem) ?? ''
}
