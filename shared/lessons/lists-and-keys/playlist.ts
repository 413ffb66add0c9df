export const playlist = [
  { id: 1, title: 'Morning Tide', isAvailable: true },
  { id: 2, title: 'Lost Tape', isAvailable: false },
  { id: 3, title: 'Paper Kites', isAvailable: true },
  { id: 4, title: 'Night Bus', isAvailable: true },
]
