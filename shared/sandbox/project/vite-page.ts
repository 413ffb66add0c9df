import { FRAMEWORK_NAMES, type Framework } from '../../helpers/framework'
import { bodyOf } from '../compile/page'
import type { Files } from '../program'
import { entryOf, impliedStyles, pageOf, type Entry } from './entry'

/** The `main` file that the frame stands in for. */
function mainFile(
  framework: Framework,
  files: Files,
  start: Entry,
  selector: string,
): [string, string] {
  const [, folder = '', name] = /^(.*\/)?(.*)$/.exec(start.entry)!
  const source = files[start.entry]!
  const hasDefault = framework === 'vue' || /export\s+default\b|\bas\s+default\b/.test(source)
  const own = [
    ...impliedStyles(files, start).map(() => `import './styles.css'`),
    `import ${hasDefault ? 'App' : '{ App }'} from './${name}'`,
  ].join('\n')

  if (framework === 'vue') {
    const mount = `createApp(App).use(createPinia()).mount('${selector}')`
    return [
      `${folder}main.js`,
      `import { createPinia } from 'pinia'\nimport { createApp } from 'vue'\n${own}\n\n${mount}\n`,
    ]
  }
  const mount = `createRoot(document.querySelector('${selector}')).render(\n  <StrictMode>\n    <App />\n  </StrictMode>,\n)`
  return [
    `${folder}main.jsx`,
    `import { StrictMode } from 'react'\nimport { createRoot } from 'react-dom/client'\n${own}\n\n${mount}\n`,
  ]
}

/** Adds whichever of a page and a `main` file the project lacks. */
export function withPage(framework: Framework, files: Files): Files {
  const start = entryOf(files)
  if (!start || start.kind === 'tests' || start.entry === 'index.html') return files
  const page = pageOf(files)
  const mentionsRoot = /['"]#?root['"]/.test(Object.values(files).join('\n'))
  const mentionsApp = /['"]#?app['"]/.test(Object.values(files).join('\n'))
  const roots = [
    ...(mentionsApp || !mentionsRoot || start.kind === 'component' ? ['app'] : []),
    ...(mentionsRoot ? ['root'] : []),
  ]
  const body = page
    ? bodyOf(files[page]!).trim()
    : roots.map((id) => `<div id="${id}"></div>`).join('\n    ')
  const selector = /id=["']?root\b/.test(body) && !/id=["']?app\b/.test(body) ? '#root' : '#app'
  const [main, code] =
    start.kind === 'main'
      ? [start.entry, files[start.entry]!]
      : mainFile(framework, files, start, selector)

  const script = `<script type="module" src="/${main}"></script>`
  const own =
    page && /<\/body>/i.test(files[page]!)
      ? files[page]!.replace(/<\/body>/i, (end) => `  ${script}\n  ${end}`)
      : undefined
  const html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${FRAMEWORK_NAMES[framework]} app</title>
  </head>
  <body>
    ${body}
    ${script}
  </body>
</html>
`
  const others = Object.entries(files).filter(([path]) => path !== page)
  return { ...Object.fromEntries(others), [main]: code, 'index.html': own ?? html }
}
