/** In the site's colours: the original is left and green, and the port right and blue. */
export const STYLES = `
:root {
  color-scheme: light dark;
  --surface: light-dark(#ffffff, #1a1e25);
  --line: light-dark(#e1e5ea, #2d333e);
  --muted: light-dark(#586272, #a0aaba);
  --original: light-dark(#13734a, #4fd69c);
  --port: light-dark(#0a66a8, #66c6f2);
  --danger: light-dark(#b3261e, #ff9c92);
  background: light-dark(#f6f7f9, #111419);
  color: light-dark(#1c222b, #e8ebf0);
  font: 15px/1.5 Inter, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif;
  overflow-wrap: anywhere;
}
* { box-sizing: border-box; margin: 0 }
main, header, section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px }
main { gap: 20px; max-width: 1200px; margin: auto; padding: 36px 20px }
section { padding: 20px; border: 1px solid var(--line); border-radius: 14px; background: var(--surface) }
h1 { color: var(--danger); font-size: 32px; line-height: 1.1; letter-spacing: -0.02em }
h1[data-verdict='same'] { color: var(--original) }
h2 { display: flex; align-items: center; gap: 10px; font-size: 18px }
h3 { grid-column: 1 / -1; margin-bottom: -8px; color: var(--muted); font-size: 13px }
code { font: 0.92em ui-monospace, Menlo, Consolas, monospace }
ol { padding-left: 36px }
li::marker, dt, .muted { color: var(--muted) }
img { display: block; width: 100%; height: auto; border: 1px solid var(--line); border-radius: 8px }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 4px 20px }
.number {
  flex: none; width: 26px; border-radius: 50%; background: var(--danger); color: var(--surface);
  font-size: 14px; line-height: 26px; text-align: center;
}
.sides { display: grid; grid-template-columns: 1fr 1fr; gap: 12px 16px }
.original { --accent: var(--original) }
.port { --accent: var(--port) }
.error { --accent: var(--danger); white-space: pre-wrap }
.original, .port, .error {
  padding: 8px 12px; border-radius: 8px; background: color-mix(in srgb, var(--accent) 9%, var(--surface));
}
b { color: var(--accent) }
@media (max-width: 640px) { .sides, dl { grid-template-columns: 1fr } }
`
