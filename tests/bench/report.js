export function median(values) {
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b)
  return sorted[Math.floor(sorted.length / 2)] ?? null
}

const cell = (value) =>
  typeof value === 'number' ? value.toFixed(value < 100 ? 1 : 0) : (value ?? '–')

export function printTable(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows.map((row) => row.map(cell))]
  console.log(`\n### ${title}\n\n${lines.map((line) => `| ${line.join(' | ')} |`).join('\n')}`)
}
