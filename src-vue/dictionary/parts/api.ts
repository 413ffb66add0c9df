// Only signatures: the tests that run the snippets supply the rest.

export interface User {
  id: string
  name: string
}

export declare function connect(room: string): { close(): void }
export declare function getUser(id: string): Promise<User>
export declare function isSignedIn(): boolean
export declare function report(...details: unknown[]): void
export declare function save(data?: unknown): Promise<void>
export declare function search(query: string): Promise<string[]>
