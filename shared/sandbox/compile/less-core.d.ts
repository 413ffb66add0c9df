// The part of Less that needs neither Node nor a document. It has no types of its own.
declare module 'less/lib/less/index.js' {
  export interface FileManager {
    supports(): boolean
    loadFileSync(
      name: string,
      folder: string,
    ): { filename: string; contents: string } | { error: object }
  }
  export interface Less {
    AbstractFileManager: new () => object
    PluginLoader?: new () => object
    render(
      source: string,
      options: { filename: string; syncImport: true; disablePluginRule: true },
      done: (
        error: { message: string; line: number; filename: string } | null,
        result?: { css: string },
      ) => void,
    ): void
    environment: { addFileManager(manager: FileManager): void }
  }
  export default function createLess(environment?: object): Less
}
