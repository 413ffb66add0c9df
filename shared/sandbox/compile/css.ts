/** A CSS Module's classes under names unique to the file, and the module that exports them. */
export function compileCssModule(source: string, file: string): { css: string; code: string } {
  const prefix = file.replace(/\.module\.css$/, '').replace(/\W/g, '_')
  const classes: Record<string, string> = {}
  // Whatever stands before an opening brace is a selector or an at-rule.
  const css = source
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/[^{};]+[{};]?/g, (part) =>
      part.endsWith('{')
        ? part.replace(/"[^"]*"|'[^']*'|\.([a-z_][\w-]*)/gi, (match, name?: string) =>
            name ? `.${(classes[name] = `${prefix}_${name}`)}` : match,
          )
        : part,
    )
  return { css, code: `export default ${JSON.stringify(classes, null, 2)}` }
}
