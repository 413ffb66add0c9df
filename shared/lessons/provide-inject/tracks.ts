export const TRACKS = ['Morning Tide', 'Paper Boats', 'Last Ferry']
