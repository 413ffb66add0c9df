import { Marked } from 'marked'
import type { Highlight } from '../highlight.ts'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }
const escape = (text: string): string => text.replace(/[&<>]/g, (character) => ENTITIES[character]!)

/** Markdown as HTML, with code blocks highlighted like the rest of the site's code. */
export function createMarkdown(highlight: Highlight): Marked {
  return new Marked({
    renderer: {
      // A tag in a lesson is something the lesson talks about.
      html: ({ text }) => escape(text),
      code({ text, lang }) {
        const lines = highlight(text, `code.${lang || 'tsx'}`).map((line) =>
          line
            .map((token) =>
              typeof token === 'string'
                ? escape(token)
                : `<span class="token-${token[1]}">${escape(token[0])}</span>`,
            )
            .join(''),
        )
        return `<pre class="code"><code>${lines.join('\n')}</code></pre>`
      },
    },
  })
}

/** Markdown as the words a reader sees. */
export function plainText(markdown: string): string {
  return markdown
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .replace(/```\w*|`|\*\*/g, '')
    .replace(/\s+/g, ' ')
    .trim()
}
