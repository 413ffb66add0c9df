// What a project's tools made or read, as against what its author wrote for the app.

const TOOL_FOLDER = /^(node_modules|dist|dist-ssr|build|coverage|__MACOSX|\.[^.].*)$/
const TOOL_FILE =
  /^(package(-lock)?\.json|[jt]sconfig.*\.json|.*\.lock|pnpm-.*\.yaml|(vite|vitest|eslint|prettier|postcss|tailwind|playwright|cypress|babel|jest)\.config\.\w+|readme(\.md|\.txt)?|licen[cs]e(\.md|\.txt)?|thumbs\.db|desktop\.ini|\.(?!env$).*)$/i

/** The path starts at the folder that was chosen, which may be called anything. */
export function isInToolFolder(folders: string[]): boolean {
  return folders.some((name, index) => {
    if (name === 'node_modules' || name === '__MACOSX') return true
    // Under `src/`, a folder named `build` is the author's own.
    const isOwn = !name.startsWith('.') && folders.slice(0, index).includes('src')
    return index > 0 && !isOwn && TOOL_FOLDER.test(name)
  })
}

export function belongsToTools(path: string): boolean {
  const parts = path.split('/')
  return TOOL_FILE.test(parts.pop()!) || isInToolFolder(parts)
}

/** What a project keeps although no code imports it, by its path from the top: the translator and the download need it. */
export const isSetting = (path: string): boolean =>
  /^(package\.json|[jt]sconfig(\.\w+)?\.json|(vite|vue|postcss|tailwind)\.config\.[cm]?[jt]s|\.env(\.development)?|(src\/.*|[^/]*)\.d\.ts)$/.test(
    path,
  )
